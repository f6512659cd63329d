//! A table's arrays. Each function declares one if it is not there yet, and gives an expression
//! that reads it, so a module has only the arrays that its code reads.

use fks_lookup::make;
use fks_lookup::plan::StringHash;

use super::code::Code;
use super::literal;
use crate::bits::OffsetBlocks;
use crate::numbers::NumberArray;
use crate::solve::{Function, PerfectHash};
use crate::strings::{Ranges, StringArrays, Text, in_places, lengths};
use crate::table::Table;

/// `&[u8]`: the headers.
pub(super) fn headers(table: &Table, code: &mut Code) -> &'static str {
    code.bytes(
        "HEADERS",
        "Each bucket's hash function.",
        &table.solution.headers,
    );
    "&HEADERS"
}

/// `&[u8]`: the slots.
pub(super) fn slots(table: &Table, code: &mut Code) -> &'static str {
    let bytes = match &table.solution.function {
        Function::Pilots(_, arrays) => &arrays.entries.bytes,
        _ => &table.slots.bytes,
    };
    let about = match table.places_are_slots() {
        true => "The position of the key in each slot, and then the slot of each key.",
        false => "The position of the key in each slot.",
    };
    code.bytes("SLOTS", about, bytes);
    "&SLOTS"
}

/// `usize`: the entry in `slot`.
pub(super) fn entry_in(table: &Table, slot: &str, code: &mut Code) -> String {
    let slots = slots(table, code);
    match &table.solution.function {
        Function::Pilots(_, arrays) => {
            format!("@bit_number({slots}, {slot}, {})", arrays.entries.width)
        }
        _ => number(slots, table.slots.width, slot),
    }
}

/// Two `&[u8]`: the pilots and the redirects of a minimal perfect hash.
pub(super) fn pilots(pilots: &[u8], redirects: &[u8], code: &mut Code) -> [&'static str; 2] {
    code.bytes("PILOTS", "Each bucket's hash function.", pilots);
    let about = "The index for each slot past the last index.";
    code.bytes("REDIRECTS", about, redirects);
    ["&PILOTS", "&REDIRECTS"]
}

/// `usize`: the number that a minimal perfect hash gives `hash`.
pub(super) fn perfect_index(perfect: &PerfectHash, hash: &str, code: &mut Code) -> String {
    let [pilots, redirects] = pilots(&perfect.pilots, &perfect.redirects, code);
    let PerfectHash { keys, slots, .. } = perfect;
    format!("@perfect_index({hash}, {keys}, {slots}, {pilots}, {redirects})")
}

/// Offsets in blocks, as the names of their two arrays and their width.
pub(super) struct Blocks([&'static str; 2], u32);

impl Blocks {
    /// Those of the keys.
    pub(super) fn of_keys(offsets: &OffsetBlocks, code: &mut Code) -> Self {
        Self::declare(["BASES", "OFFSETS"], "key", offsets, code)
    }

    /// `piece` says what they are the offsets of.
    pub(super) fn declare(
        names: [&'static str; 2],
        piece: &str,
        offsets: &OffsetBlocks,
        code: &mut Code,
    ) -> Self {
        let about = format!("Where each block of {piece}s starts.");
        code.bytes(names[0], &about, &offsets.bases);
        let about = format!("The low bits of where each {piece} starts.");
        code.bytes(names[1], &about, &offsets.lows);
        Self(names, offsets.width)
    }

    /// `(usize, usize)`: the start and the end of a piece.
    pub(super) fn range(&self, piece: &str) -> String {
        let Self([bases, lows], width) = self;
        format!("@block_range(&{bases}, &{lows}, {width}, {piece})")
    }

    /// `BlockOffsets`.
    pub(super) fn plan(&self) -> String {
        let Self([bases, lows], width) = self;
        format!("BlockOffsets {{ bases: &{bases}, lows: &{lows}, width: {width} }}")
    }
}

/// `&[u8]`: the offsets.
pub(super) fn offsets(offsets: &NumberArray, code: &mut Code) -> &'static str {
    code.bytes(
        "OFFSETS",
        "Where each key starts in the text.",
        &offsets.bytes,
    );
    "&OFFSETS"
}

/// `&[u8; 128]`: the roles.
pub(super) fn byte_roles(table: &Table, code: &mut Code) -> &'static str {
    let about = "For each byte, the positions at which it ends a key or a key goes on after it.";
    code.bytes(
        "ROLES",
        about,
        &make::byte_roles(&in_places(table.keys(), None), table.case()),
    );
    "&ROLES"
}

/// `&[u32]`: the distinct lengths of the keys.
pub(super) fn key_lengths(table: &Table) -> String {
    format!("&{:?}", lengths(table.keys(), table.case()))
}

/// `usize`: the number at `position` in one of the arrays above.
fn number(array: &str, width: u8, position: &str) -> String {
    match width {
        1 => format!("{}[{position}] as usize", array.trim_start_matches('&')),
        _ => format!("@number_at({array}, {width}, {position}) as usize"),
    }
}

/// `&str` or `&[u8]`, as the keys are: their text.
pub(super) fn text(strings: &StringArrays, code: &mut Code) -> &'static str {
    const ABOUT: &str = "The text of the keys.";
    match &strings.text {
        Text::Str(text) => {
            code.array("TEXT", ABOUT, |source| {
                source.push_str("&str = ");
                literal::long_string(text, source);
            });
            "TEXT"
        }
        Text::Bytes(text) => {
            code.bytes("TEXT", ABOUT, text);
            "TEXT.as_slice()"
        }
    }
}

/// `&[u8]`: the text.
pub(super) fn text_bytes(strings: &StringArrays, code: &mut Code) -> &'static str {
    let text = text(strings, code);
    match strings.text {
        Text::Str(_) => "TEXT.as_bytes()",
        Text::Bytes(_) => text,
    }
}

/// `(usize, usize)`: where the key in `place` lies in the text.
pub(super) fn key_range(strings: &StringArrays, code: &mut Code) -> String {
    match &strings.ranges {
        Ranges::Offsets(numbers) => {
            format!(
                "@offset_range({}, {}, place)",
                offsets(numbers, code),
                numbers.width
            )
        }
        Ranges::Blocks(offsets) => Blocks::of_keys(offsets, code).range("place"),
    }
}

/// `[u8; N]`: the records.
pub(super) fn records(strings: &StringArrays, code: &mut Code) -> &'static str {
    let records = strings.records();
    code.export("Aligned");
    code.array(
        "RECORDS",
        "Each key as words, ready to compare.",
        |source| {
            source.push_str(&format!("Aligned<{}> = Aligned(*", records.len()));
            literal::long_bytes(records, source);
            source.push(')');
        },
    );
    "RECORDS.0"
}

/// For each of a key's words, an expression for the bits that belong to a key of `len` bytes.
/// `len` must be below 32. `attribute` goes before the array.
pub(super) fn masks(hash: &StringHash, len: &str, attribute: &str, code: &mut Code) -> Vec<String> {
    // The two middle words have the same mask.
    let (rows, words): (_, &[usize]) = if hash.four_words {
        (3, &[0, 1, 2, 2])
    } else {
        (2, &[0, 1])
    };
    // Beyond the longest key any mask does, since the lengths differ.
    let shown = |(len, mask): (usize, &u64)| match (mask.trailing_zeros(), mask.leading_zeros()) {
        _ if *mask == 0 || len > hash.longest.into() => "0".into(),
        (0, 0) => "!0".into(),
        (0, _) => format!("{mask:#x}"),
        (zeros, _) => format!("!0 << {zeros}"),
    };
    let about = "For each length, the bits of each word that belong to the key.";
    code.array_after(attribute, "MASKS", about, |source| {
        source.push_str(&format!("[[u64; 32]; {rows}] = [\n"));
        for row in &hash.masks()[..rows] {
            let masks: Vec<_> = row.iter().enumerate().map(shown).collect();
            source.push_str(&format!("        [{}],\n", masks.join(", ")));
        }
        source.push_str("    ]");
    });
    words
        .iter()
        .map(|row| format!("MASKS[{row}][{len}]"))
        .collect()
}

/// Words between commas.
pub(super) fn hexadecimal(words: &[u64]) -> String {
    let words: Vec<_> = words.iter().map(|word| format!("{word:#018x}")).collect();
    words.join(", ")
}
