//! `run_len` against a loop, and `Scanner::position`.

use fks::{RangeSet, Scanner, fks_set};

const BYTE_SETS: [RangeSet<u8>; 7] = [
    fks_set![b'0'..=b'9', b'A'..=b'Z', b'_', b'a'..=b'z'],
    fks_set![b'\t'..=b'\n', b' '],
    fks_set![..b'"', b'#'..b'\\', b']'..],
    fks_set![0, 0x7f..=0x80, 0xc1, 0xff],
    fks_set![..0x80],
    fks_set![..],
    fks_set![#![ranges]],
];

const CHAR_SETS: [RangeSet<char>; 4] = [
    fks_set!['A'..='Z', '_', 'a'..='z', 'α'..='ω', '一'..='龥', '𐐀'],
    fks_set![..'"', '#'..'€', '₭'..],
    fks_set!['é'..],
    fks_set!['0'..='9'],
];

#[test]
fn any_byte_at_every_offset_of_every_length() {
    for set in BYTE_SETS {
        let members: Vec<_> = (0..=u8::MAX).filter(|byte| set.contains(byte)).collect();
        for len in 0..=35 {
            let run: Vec<_> = members
                .iter()
                .copied()
                .cycle()
                .skip(3 * len)
                .take(len)
                .collect();
            assert_eq!(set.run_len(&run), run.len());
            for at in 0..run.len() {
                let mut text = run.clone();
                for byte in 0..=u8::MAX {
                    text[at] = byte;
                    let expected = if members.contains(&byte) { len } else { at };
                    assert_eq!(set.run_len(&text), expected, "{}", text.escape_ascii());
                }
            }
        }
    }
}

#[test]
fn characters_of_each_size_at_every_offset_of_every_length() {
    for set in CHAR_SETS {
        for filler in ["a", "7", "aβ", "一", "Z_𐐀"] {
            for other in ['\0', '"', 'z', '\x7f', '\u{80}', 'ω', '€', '𐐀', char::MAX] {
                for at in 0..35 {
                    let mut characters: Vec<_> = filler.chars().cycle().take(35).collect();
                    characters[at] = other;
                    let whole = String::from_iter(characters);
                    let run = whole
                        .find(|next| !set.contains(&next))
                        .unwrap_or(whole.len());
                    for text in (0..=whole.len()).filter_map(|len| whole.get(..len)) {
                        assert_eq!(set.run_len(text), run.min(text.len()), "{text:?}");
                    }
                }
            }
        }
    }
}

#[test]
fn the_position_follows_spans_and_seeks() {
    let source = format!(" a+{} b ", "long".repeat(40));
    let mut scanner = Scanner::new(&source);
    assert_eq!(scanner.position(), 0);
    while let Some(span) = scanner.next() {
        assert_eq!(scanner.position(), span.end);
    }
    assert_eq!(scanner.position(), source.len() - 1);
    for position in [2, 100, 0, source.len(), usize::MAX] {
        scanner.seek(position);
        assert_eq!(scanner.position(), position.min(source.len()));
    }
}
