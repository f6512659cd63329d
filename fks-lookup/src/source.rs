//! This crate's own source text. Generated code copies steps from it, and is stamped with it.

/// The files of [`steps`](crate::steps).
pub const STEPS: &[&str] = &[
    include_str!("steps/answer.rs"),
    include_str!("steps/bits.rs"),
    include_str!("steps/case.rs"),
    include_str!("steps/classic.rs"),
    include_str!("steps/filter.rs"),
    include_str!("steps/folding.rs"),
    include_str!("steps/hash.rs"),
    include_str!("steps/load.rs"),
    include_str!("steps/long.rs"),
    include_str!("steps/packed.rs"),
    include_str!("steps/perfect.rs"),
    include_str!("steps/prefix.rs"),
    include_str!("steps/ranges.rs"),
    include_str!("steps/run.rs"),
    include_str!("steps/sequence.rs"),
    include_str!("steps/slot.rs"),
    include_str!("steps/span.rs"),
    include_str!("steps/text.rs"),
    include_str!("steps/words.rs"),
];

/// The file of [`list`](crate::list).
pub const LIST: &str = include_str!("list.rs");

/// What else decides where a key is placed. The version stands for the code in other crates that
/// turns keys into fields.
const PLANS: &[&str] = &[
    include_str!("plan/classic.rs"),
    include_str!("plan/fields.rs"),
    include_str!("plan/filter.rs"),
    include_str!("plan/index.rs"),
    include_str!("plan/string_hash.rs"),
    include_str!("unicode/mod.rs"),
    include_str!("unicode/runs.rs"),
    env!("CARGO_PKG_VERSION"),
];

/// A digest of that source. A table carries the stamp of the code that placed its keys, and does
/// not compile against another. Being computed, it cannot be left behind by an edit.
///
/// It is a `static` because rustc would work a `const` out anew in each crate that has a table.
pub static STAMP: u64 = digest(digest(0, STEPS), PLANS);

/// The compiler interprets this, and a call costs it far more than an operator.
const fn digest(mut state: u64, mut files: &[&str]) -> u64 {
    while let [file, later_files @ ..] = files {
        let (mut blocks, mut tail) = file.as_bytes().as_chunks::<16>();
        while let [block, later @ ..] = blocks {
            let word = u128::from_le_bytes(*block);
            let product = (word as u64 ^ state) as u128 * (word >> 64 ^ SPREAD as u128);
            state = (product ^ product >> 64) as u64;
            blocks = later;
        }
        while let [byte, later @ ..] = tail {
            state = (state ^ *byte as u64).wrapping_mul(SPREAD).rotate_left(32);
            tail = later;
        }
        files = later_files;
    }
    state
}

/// 2^64 divided by the golden ratio.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

#[cfg(test)]
mod tests {
    use super::digest;

    #[test]
    fn any_edit_changes_the_stamp() {
        let before = digest(0, &["fn find_() -> u64 { 1 }", "fn other() {}"]);
        for edited in [
            ["fn gind_() -> u64 { 1 }", "fn other() {}"],
            ["fn find_() -> u32 { 1 }", "fn other() {}"],
            ["fn find_() -> u64 { 2 }", "fn other() {}"],
            ["fn find_() -> u64 { 1 }", "fn other() {} "],
        ] {
            assert_ne!(digest(0, &edited), before, "{edited:?}");
        }
    }
}
