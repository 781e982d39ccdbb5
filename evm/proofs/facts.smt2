; Halmos first asks each question with products and quotients left as unknown functions, since
; solvers stall on those of 256 bits. These definitions add four facts to that, which are trusted.

(declare-fun f_evm_product ((_ BitVec 256) (_ BitVec 256)) (_ BitVec 256))
(declare-fun f_evm_quotient ((_ BitVec 256) (_ BitVec 256)) (_ BitVec 256))

(define-fun f_evm_bvmul_256 ((x (_ BitVec 256)) (y (_ BitVec 256))) (_ BitVec 256)
  ; Anything times 0 is 0.
  (ite (= y (_ bv0 256)) (_ bv0 256)
  ; 64 bits times 64 fit in 128.
  (ite (and (= ((_ extract 255 64) x) (_ bv0 192)) (= ((_ extract 255 64) y) (_ bv0 192)))
       ((_ zero_extend 128) ((_ extract 127 0) (f_evm_product x y)))
  ; 128 bits times 80 fit in 208.
  (ite (and (= ((_ extract 255 128) x) (_ bv0 128)) (= ((_ extract 255 80) y) (_ bv0 176)))
       ((_ zero_extend 48) ((_ extract 207 0) (f_evm_product x y)))
  (f_evm_product x y)))))

(define-fun f_evm_bvudiv_256 ((x (_ BitVec 256)) (y (_ BitVec 256))) (_ BitVec 256)
  ; A number divided by a greater one is 0.
  (ite (bvult x y) (_ bv0 256) (f_evm_quotient x y)))
