;; The step of engine/phases/wheel.ts in WebAssembly, with the search of the wheel in SIMD. It gives the same headings.
;; Memory: 0, the 26 neighbours' addresses; 128, their offsets; 1024, each guild's cell; 2048, each guild's wheel.
(module
  (memory (import "host" "memory") 1)
  ;; A mover is its cell, its guild and a draw: 16 bytes.
  (func (export "steps") (param $mover i32) (param $end i32) (param $heading i32) (param $siteOf i32) (param $appeal i32) (param $guilds i32)
    (local $cell i32) (local $seen i32) (local $guild i32) (local $wheel i32) (local $at i32)
    (local $total f64) (local $pick v128) (local $passed v128)
    (memory.fill (i32.const 1024) (i32.const 0) (i32.const 1024))
    (loop $movers
      (local.set $cell (i32.load (local.get $mover)))
      (local.set $guild (i32.shl (i32.load offset=4 (local.get $mover)) (i32.const 2)))
      (local.set $wheel (i32.shl (local.get $guild) (i32.const 6)))

      (if (i32.ne (local.get $cell) (local.get $seen)) (then
        (local.set $seen (local.get $cell))
        (local.set $at (i32.const 0))
        (loop $neighbours
          (i32.store (local.get $at) (i32.add (local.get $appeal) (i32.mul (i32.shl (local.get $guilds) (i32.const 2))
            (i32.load (i32.add (local.get $siteOf)
              (i32.shl (i32.add (local.get $cell) (i32.load offset=128 (local.get $at))) (i32.const 2)))))))
          (br_if $neighbours (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (i32.const 104))))))

      ;; The running total must be added up in order, so SIMD cannot help here.
      (if (i32.ne (i32.load offset=1024 (local.get $guild)) (local.get $cell)) (then
        (i32.store offset=1024 (local.get $guild) (local.get $cell))
        (local.set $total (f64.const 0))
        (local.set $at (i32.const 0))
        (loop $totals
          (f64.store offset=2048 (i32.add (local.get $wheel) (i32.shl (local.get $at) (i32.const 1)))
            (local.tee $total (f64.add (local.get $total)
              (f64.promote_f32 (f32.load (i32.add (i32.load (local.get $at)) (local.get $guild)))))))
          (br_if $totals (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (i32.const 104))))))

      ;; The heading is the number of running totals that the pick has passed.
      (local.set $pick (f64x2.splat (f64.mul (f64.load offset=8 (local.get $mover)) (f64.load offset=2248 (local.get $wheel)))))
      (local.set $passed (v128.const i64x2 0 0))
      (local.set $at (i32.const 0))
      (loop $pairs
        (local.set $passed (i64x2.sub (local.get $passed)
          (f64x2.le (v128.load offset=2048 (i32.add (local.get $wheel) (local.get $at))) (local.get $pick))))
        (br_if $pairs (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (i32.const 208))))
      (i32.store8 (local.get $heading)
        (i32.add (i32x4.extract_lane 0 (local.get $passed)) (i32x4.extract_lane 2 (local.get $passed))))

      (local.set $heading (i32.add (local.get $heading) (i32.const 1)))
      (br_if $movers (i32.lt_u (local.tee $mover (i32.add (local.get $mover) (i32.const 16))) (local.get $end))))))
