//! Links the program that a feature names with the routines that LLVM calls on BPF.
//!
//! rustc 1.96 returns `u128` through memory while LLVM 23 expects these three in registers,
//! so they override the weak ones in `solana-compiler-builtins`.
#![cfg(target_arch = "bpf")]
#![feature(abi_unadjusted)]

#[cfg(feature = "frs")]
use frs as _;
#[cfg(feature = "frs-basket")]
use frs_basket as _;
#[cfg(feature = "frs-beacon")]
use frs_beacon as _;
#[cfg(feature = "frs-collateral")]
use frs_collateral as _;
#[cfg(feature = "frs-desk")]
use frs_desk as _;
#[cfg(feature = "frs-probe")]
use frs_probe as _;
use solana_compiler_builtins as _;
use specialized_div_rem::u128_div_rem_trifecta;

#[unsafe(no_mangle)]
pub extern "unadjusted" fn __multi3(a: u128, b: u128) -> u128 {
    const HALF: u64 = u32::MAX as u64;
    let (a_low, a_high, b_low, b_high) = (a as u64, (a >> 64) as u64, b as u64, (b >> 64) as u64);
    // Without `black_box` LLVM folds the lines below back into a call to this function.
    let (a0, a1) = (a_low & HALF, core::hint::black_box(a_low >> 32));
    let (b0, b1) = (b_low & HALF, b_low >> 32);
    let middle = a1.wrapping_mul(b0).wrapping_add(a0.wrapping_mul(b0) >> 32);
    let cross = a0.wrapping_mul(b1).wrapping_add(middle & HALF);
    let high = a1
        .wrapping_mul(b1)
        .wrapping_add(middle >> 32)
        .wrapping_add(cross >> 32)
        .wrapping_add(a_high.wrapping_mul(b_low))
        .wrapping_add(a_low.wrapping_mul(b_high));
    (u128::from(high) << 64) | u128::from(a_low.wrapping_mul(b_low))
}

#[unsafe(no_mangle)]
pub extern "unadjusted" fn __udivti3(a: u128, b: u128) -> u128 {
    u128_div_rem_trifecta(a, b).0
}

#[unsafe(no_mangle)]
pub extern "unadjusted" fn __umodti3(a: u128, b: u128) -> u128 {
    u128_div_rem_trifecta(a, b).1
}
