//! Text that is not what it looks like: warnings about such keys, and literals that hide nothing.

use fks_core::generate::Key;

use super::Log;
use crate::error::{excerpt, is_invisible};

/// Warns about the first invisible, combining or lost character among a key's `characters`.
pub(crate) fn check_visible(
    line: u32,
    characters: impl Iterator<Item = char> + Clone,
    log: &mut Log,
) {
    // Emoji are built with joiners, variation selectors and tags, and have no letters.
    let may_be_emoji = || {
        let is_symbol = |character: char| !character.is_ascii() && !is_invisible(character);
        characters.clone().any(is_symbol)
            && !(characters.clone()).any(|character| character.is_alphabetic() && character < '℀')
    };
    let mut doubtful = characters
        .clone()
        .filter(|&character| is_doubtful(character));
    let mut found = doubtful.next();
    if found.is_some_and(builds_emoji) && may_be_emoji() {
        found = doubtful.find(|&character| !builds_emoji(character));
    }
    let message = match found {
        None => return,
        Some('\u{fffd}') => "the key holds U+FFFD, which stands for a character lost in an \
                             earlier conversion; type the key again"
            .to_owned(),
        Some(character) if is_invisible(character) => format!(
            "the key holds the invisible character U+{:04X}; remove it unless it is meant",
            u32::from(character)
        ),
        Some(accent) => format!(
            "the key holds the combining accent U+{:04X}, so it will not match the same word \
             with a composed letter; convert the file to NFC unless that is meant",
            u32::from(accent)
        ),
    };
    log.warning(line, message);
}

/// Warns if `key` has spaces around it, which its quotes kept.
pub(crate) fn check_padding(line: u32, key: &str, log: &mut Log) {
    if (key.starts_with(' ') || key.ends_with(' ')) && !key.trim_ascii().is_empty() {
        let key = excerpt(key.as_bytes());
        log.warning(
            line,
            format!(
                "the key \"{key}\" includes the spaces around it; remove them unless they are meant"
            ),
        );
    }
}

/// `value` as a literal in which no character hides, and all others can be read.
pub(crate) fn literal(value: &Key) -> String {
    value.literal(|letter| is_invisible(letter) || is_accent(letter))
}

/// Whether a key with `character` in it is probably not the key that it looks like.
pub(crate) fn is_doubtful(character: char) -> bool {
    is_invisible(character) || is_accent(character) || character == '\u{fffd}'
}

/// The marks that decomposition (NFD) splits off Latin, Greek and Cyrillic letters and kana.
fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}')
}

fn builds_emoji(character: char) -> bool {
    matches!(
        character,
        '\u{200d}' | '\u{fe0f}' | '\u{e0020}'..='\u{e007f}'
    )
}
