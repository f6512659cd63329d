//! The longest key that a text starts with.
//!
//! Trying every length would cost a lookup for each. So a table has 128 *roles*, which say for the
//! low seven bits of a byte what it can do in a key. Bit `i` is set if it ends some key at position
//! `i`, and bit `4 + i` if some key goes on after it there. Position 3 stands for all later ones too.
//! For `<`, `<=` and `=`, the text `<=>` is read no further than `=`, and takes one lookup.

use super::{Found, folded_characters};

/// The length and the place of the longest key that a text starts with.
///
/// `lengths` are those of the keys, from the longest down. Each costs at most one pass over as many
/// bytes of the text, and only if the bytes' roles allow a key to be that long.
#[inline(always)]
pub fn longest_key<F: Fn(&[u8]) -> Found>(
    text: &[u8],
    roles: &[u8; 128],
    lengths: &[u32],
    find: F,
) -> Option<(usize, usize)> {
    let mut limit = *lengths.first()? as usize;
    loop {
        let (mut len, mut at, mut role) = (0, 0, 0x10);
        while role & 0x10 != 0 && at < limit && at < text.len() {
            role = roles[text[at] as usize % 128] >> if at < 3 { at } else { 3 };
            at += 1;
            len = core::hint::select_unpredictable(role & 1 != 0, at, len);
        }
        match find(text.split_at_checked(len)?.0) {
            found if found.difference == 0 => return Some((len, found.place)),
            _ if len == 0 => return None,
            _ => limit = *lengths.iter().find(|&&shorter| shorter < len as u32)? as usize,
        }
    }
}

/// What `longest_key` gives, for a table that ignores Unicode case. There a text can equal a key of
/// another length: the Kelvin sign has three bytes and folds to `k`.
///
/// `lengths` are those of the folded keys, from the longest down.
#[inline(always)]
pub fn longest_folded_key<F: Fn(&[u8]) -> Found>(
    text: &[u8],
    runs: &[[u32; 6]],
    lengths: &[u32],
    find: F,
) -> Option<(usize, usize)> {
    let (mut longest, mut len, mut folded_len) = (None, 0_usize, 0_usize);
    while folded_len <= *lengths.first()? as usize {
        let (start, rest) = text.split_at_checked(len)?;
        if lengths
            .binary_search_by(|key| (folded_len as u32).cmp(key))
            .is_ok()
        {
            let found = find(start);
            if found.difference == 0 {
                longest = Some((len, found.place));
            }
        }
        let next = rest.get(..4).unwrap_or(rest).utf8_chunks().next();
        let Some(next) = next.and_then(|chunk| chunk.valid().chars().next()) else {
            break;
        };
        len = len.wrapping_add(next.len_utf8());
        for folded in folded_characters(runs, next.encode_utf8(&mut [0; 4])) {
            folded_len = folded_len.wrapping_add(folded.len_utf8());
        }
    }
    longest
}
