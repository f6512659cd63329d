#![deny(unreachable_patterns)]

use fks::fks_match;

pub fn repeated(word: &str) -> u8 {
    fks_match!(#![ignore_ascii_case] match word {
        "a" => 1,
        "A" => 2,
        _ => 0,
    })
}

fn main() {}
