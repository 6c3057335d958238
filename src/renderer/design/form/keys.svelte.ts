// Whether the forms show each parameter's key in run_params. The choice is kept on this computer.
const STORAGE_KEY = 'weaver.keys';

export const keys = $state({ areShown: localStorage.getItem(STORAGE_KEY) === 'shown' });

$effect.root(() => {
  $effect(() => localStorage.setItem(STORAGE_KEY, keys.areShown ? 'shown' : 'hidden'));
});
