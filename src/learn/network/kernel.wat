;; C += A · B for a tile of 4 rows and 8 columns, which fills the vector registers. It runs several
;; times faster than JavaScript, and its arithmetic is exact IEEE, the same on every machine.
;; After a change, run `npm run build:kernel`.
(module
  (import "host" "memory" (memory 0))

  ;; Addresses and strides are in bytes. B and C have the same stride, and $steps is at least 1.
  (func (export "tile")
    (param $c i32) (param $a i32) (param $b i32)
    (param $steps i32) (param $aStep i32) (param $aStride i32) (param $stride i32)
    ;; A number of A in all four lanes, and the two halves of a row of B.
    (local $x v128) (local $low v128) (local $high v128)
    ;; The sums for the two halves of each row of the tile.
    (local $low0 v128) (local $low1 v128) (local $low2 v128) (local $low3 v128)
    (local $high0 v128) (local $high1 v128) (local $high2 v128) (local $high3 v128)

    (loop $step
      (local.set $low (v128.load (local.get $b)))
      (local.set $high (v128.load offset=16 (local.get $b)))

      (local.set $x (v128.load32_splat (i32.add (local.get $a) (i32.mul (local.get $aStride) (i32.const 0)))))
      (local.set $low0 (f32x4.add (local.get $low0) (f32x4.mul (local.get $x) (local.get $low))))
      (local.set $high0 (f32x4.add (local.get $high0) (f32x4.mul (local.get $x) (local.get $high))))
      (local.set $x (v128.load32_splat (i32.add (local.get $a) (i32.mul (local.get $aStride) (i32.const 1)))))
      (local.set $low1 (f32x4.add (local.get $low1) (f32x4.mul (local.get $x) (local.get $low))))
      (local.set $high1 (f32x4.add (local.get $high1) (f32x4.mul (local.get $x) (local.get $high))))
      (local.set $x (v128.load32_splat (i32.add (local.get $a) (i32.mul (local.get $aStride) (i32.const 2)))))
      (local.set $low2 (f32x4.add (local.get $low2) (f32x4.mul (local.get $x) (local.get $low))))
      (local.set $high2 (f32x4.add (local.get $high2) (f32x4.mul (local.get $x) (local.get $high))))
      (local.set $x (v128.load32_splat (i32.add (local.get $a) (i32.mul (local.get $aStride) (i32.const 3)))))
      (local.set $low3 (f32x4.add (local.get $low3) (f32x4.mul (local.get $x) (local.get $low))))
      (local.set $high3 (f32x4.add (local.get $high3) (f32x4.mul (local.get $x) (local.get $high))))

      (local.set $a (i32.add (local.get $a) (local.get $aStep)))
      (local.set $b (i32.add (local.get $b) (local.get $stride)))
      (br_if $step (local.tee $steps (i32.sub (local.get $steps) (i32.const 1)))))

    (v128.store (local.get $c) (f32x4.add (v128.load (local.get $c)) (local.get $low0)))
    (v128.store offset=16 (local.get $c) (f32x4.add (v128.load offset=16 (local.get $c)) (local.get $high0)))
    (local.set $c (i32.add (local.get $c) (local.get $stride)))
    (v128.store (local.get $c) (f32x4.add (v128.load (local.get $c)) (local.get $low1)))
    (v128.store offset=16 (local.get $c) (f32x4.add (v128.load offset=16 (local.get $c)) (local.get $high1)))
    (local.set $c (i32.add (local.get $c) (local.get $stride)))
    (v128.store (local.get $c) (f32x4.add (v128.load (local.get $c)) (local.get $low2)))
    (v128.store offset=16 (local.get $c) (f32x4.add (v128.load offset=16 (local.get $c)) (local.get $high2)))
    (local.set $c (i32.add (local.get $c) (local.get $stride)))
    (v128.store (local.get $c) (f32x4.add (v128.load (local.get $c)) (local.get $low3)))
    (v128.store offset=16 (local.get $c) (f32x4.add (v128.load offset=16 (local.get $c)) (local.get $high3)))))
