//! A build uses one way to make masks. These tests hold every way to the same answers.

use super::{BLOCK, Block, bytewise, swar};
use crate::ByteClasses;
use crate::scan::classes::AsciiSet;

type MaskFunction = fn(&Block, AsciiSet) -> u64;

const WAYS: &[(&str, MaskFunction, MaskFunction)] = &[
    ("bytewise", bytewise::word_mask, bytewise::space_mask),
    ("swar", swar::word_mask, swar::space_mask),
    #[cfg(feature = "simd")]
    (
        "vector",
        super::vector::word_mask,
        super::vector::space_mask,
    ),
];

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

fn check(
    block: &Block,
    classes: ByteClasses,
    is_word: impl Fn(u8) -> bool,
    is_space: impl Fn(u8) -> bool,
) {
    let (mut word, mut space) = (0, 0);
    for (bit, &byte) in block.iter().enumerate() {
        word |= u64::from(is_word(byte)) << bit;
        space |= u64::from(is_space(byte)) << bit;
    }
    for (name, word_mask, space_mask) in WAYS {
        let found = (
            word_mask(block, classes.word_changes),
            space_mask(block, classes.space_changes),
        );
        assert_eq!(found, (word, space), "{name} on {block:?}");
    }
}

/// Each of the bytes from `first`, in steps of `step`.
fn progression(first: u8, step: u8) -> Block {
    core::array::from_fn::<_, BLOCK, _>(|at| first.wrapping_add(step.wrapping_mul(at as u8)))
}

#[test]
fn every_byte_in_every_place() {
    for first in 0..=u8::MAX {
        for step in [0, 1, 37, 128, 255] {
            let block = progression(first, step);
            check(&block, ByteClasses::new(), is_word, |byte| {
                byte.is_ascii_whitespace()
            });
        }
    }
}

#[test]
fn every_ascii_byte_in_another_class() {
    for moved in 0..0x80 {
        for first in [0, 64, 128, 192] {
            let block = progression(first, 1);
            check(
                &block,
                ByteClasses::new().with_word_bytes(&[moved]),
                |byte| byte == moved || is_word(byte),
                |byte| byte != moved && byte.is_ascii_whitespace(),
            );
            check(
                &block,
                ByteClasses::new().with_white_space(&[moved]),
                |byte| byte != moved && is_word(byte),
                |byte| byte == moved || byte.is_ascii_whitespace(),
            );
        }
    }
}

#[test]
fn every_way_ends_a_run_at_the_first_byte_that_passes_no_test() {
    type RunFunction = fn(&[u8; 16], &[[u8; 3]]) -> usize;
    let ways: &[RunFunction] = &[
        fks_lookup::steps::ascii_run,
        #[cfg(feature = "simd")]
        super::vector::ascii_run,
    ];
    let tests = [[0x20, b'a', b'z'], [0, 0, 9], [0, 0x7e, 0x7f]];
    for (at, byte) in (0..16).flat_map(|at| (0..=u8::MAX).map(move |byte| (at, byte))) {
        let mut block = [b'Q'; 16];
        block[at] = byte;
        let is_member = byte.is_ascii_alphabetic() || matches!(byte, 0..=9 | 0x7e | 0x7f);
        for run in ways {
            assert_eq!(run(&block, &tests), if is_member { 16 } else { at });
        }
    }
}
