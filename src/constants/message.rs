//! The errors that name a key. A `const` panic can print one string, so they are pieced together.

use super::Recipe;

/// The longest key.
pub(super) const MAX_KEY_BYTES: usize = u16::MAX as usize;

/// Stops the build at two equal keys.
#[track_caller]
pub(super) const fn equal_keys(recipe: &Recipe, one: usize, other: usize) -> ! {
    let how: &[u8] = match recipe.case.bits() {
        0 => b"` are equal; remove one of the two",
        _ => b"` are equal when case is ignored; remove one of the two",
    };
    let (one, other) = (name(recipe.names, one), name(recipe.names, other));
    fail(&[b"the keys `", one, b"` and `", other, how])
}

/// Stops the build at a key that is too long.
#[track_caller]
pub(super) const fn check_lengths(keys: &[&[u8]], names: &str) {
    let mut entry = keys.len();
    while entry > 0 {
        entry -= 1;
        if keys[entry].len() > MAX_KEY_BYTES {
            let limit = b"` is longer than the 65,535 bytes that a key may have; shorten it";
            fail(&[b"the key `", name(names, entry), limit]);
        }
    }
}

/// The line of `names` with this number.
const fn name(names: &str, mut entry: usize) -> &[u8] {
    let (names, mut start, mut end) = (names.as_bytes(), 0, 0);
    while names[end] != b'\n' || entry > 0 {
        if names[end] == b'\n' {
            (start, entry) = (end + 1, entry - 1);
        }
        end += 1;
    }
    names.split_at(end).0.split_at(start).1
}

/// The macro cuts each name to 80 characters, so any message fits the buffer.
#[track_caller]
const fn fail(mut pieces: &[&[u8]]) -> ! {
    let (mut buffer, mut len) = ([0; 1024], 0);
    while let [piece, later @ ..] = pieces {
        let room = buffer.split_at_mut(len).1;
        room.split_at_mut(piece.len()).0.copy_from_slice(piece);
        (pieces, len) = (later, len + piece.len());
    }
    match str::from_utf8(buffer.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => panic!("the pieces of a message are whole characters"),
    }
}
