//! The probe's own source text: standalone output copies it, and every table is stamped with it.

/// What every lookup needs.
pub const COMMON: [&str; 6] = [
    include_str!("probe/found.rs"),
    include_str!("probe/load.rs"),
    include_str!("probe/packed.rs"),
    include_str!("probe/hash.rs"),
    include_str!("probe/index.rs"),
    include_str!("probe/classic.rs"),
];

/// What a lookup of strings needs besides.
pub const TEXT: [&str; 6] = [
    include_str!("probe/search.rs"),
    include_str!("probe/shape.rs"),
    include_str!("probe/outline.rs"),
    include_str!("probe/long.rs"),
    include_str!("probe/records.rs"),
    include_str!("probe/text.rs"),
];

/// A digest of the probe's source, and of the version, which stands for the code elsewhere that
/// turns keys into words. A table carries the stamp of the probe that placed its keys, and does not
/// compile against another. Being computed, it cannot be left behind by an edit.
///
/// It is a `static` because rustc would work a `const` out anew in each crate that has a table.
pub static STAMP: u64 = {
    let common: u64 = digest(0, &COMMON);
    let rest: [&str; 2] = [include_str!("probe/unicode.rs"), env!("CARGO_PKG_VERSION")];
    digest(digest(common, &TEXT), &rest)
};

/// The compiler interprets this, and a call costs it far more than an operator.
const fn digest(mut state: u64, mut files: &[&str]) -> u64 {
    while let [file, later_files @ ..] = files {
        let (mut blocks, mut tail): (&[[u8; 16]], &[u8]) = file.as_bytes().as_chunks();
        while let [block, later @ ..] = blocks {
            let word: u128 = u128::from_le_bytes(*block);
            let product: u128 = (word as u64 ^ state) as u128 * (word >> 64 ^ SPREAD as u128);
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
        let before = digest(0, &["fn probe() -> u64 { 1 }", "fn other() {}"]);
        for edited in [
            ["fn qrobe() -> u64 { 1 }", "fn other() {}"],
            ["fn probe() -> u32 { 1 }", "fn other() {}"],
            ["fn probe() -> u64 { 2 }", "fn other() {}"],
            ["fn probe() -> u64 { 1 }", "fn other() {} "],
        ] {
            assert_ne!(digest(0, &edited), before, "{edited:?}");
        }
    }
}
