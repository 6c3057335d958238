<!-- A species' colour, in a shape that tells its role: a diamond hunts, a circle grazes and a square is a fungus. -->
<script lang="ts">
  import type { Role } from './species-colors.ts';

  let { member }: { member: { role: Role; color: string } } = $props();
</script>

<span class={member.role} style:background={member.color} aria-hidden="true"></span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 2px;
  }
  .grazer {
    border-radius: 50%;
  }
  .hunter {
    transform: rotate(45deg) scale(0.88);
  }
</style>
