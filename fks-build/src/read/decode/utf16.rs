//! UTF-16, as Notepad, PowerShell and spreadsheets write it.

use super::UNDECODABLE;

/// How many bytes are looked at to recognise a file without a byte-order mark.
const SAMPLE_BYTES: usize = 4096;

/// The byte-order mark, as it reads in the wrong order.
const REVERSED_MARK: u16 = 0xfffe;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    Little,
    Big,
}

/// Recognises UTF-16 by the zero halves of its ASCII characters: other text has no zero bytes.
pub(super) fn detect(bytes: &[u8]) -> Option<Order> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    if !sample.contains(&0) || bytes.len() % 2 == 1 {
        return None;
    }
    let zeros = |half| {
        sample
            .chunks_exact(2)
            .filter(|unit| unit[half] == 0)
            .count()
    };
    let units = sample.len() / 2;
    // A stray zero in other text must not pass, so the line ends have to be whole units too.
    let has_lone_line_end = sample
        .chunks_exact(2)
        .any(|unit| unit.contains(&b'\n') && !unit.contains(&0));
    let is_clear = |many, few| {
        many > 4 * few && (many == units || (many > 1 && 8 * many >= units && !has_lone_line_end))
    };
    match (zeros(0), zeros(1)) {
        (first, second) if is_clear(second, first) => Some(Order::Little),
        (first, second) if is_clear(first, second) => Some(Order::Big),
        _ => None,
    }
}

/// The text as UTF-8, and a warning if another file seems to have been appended to it.
pub(super) fn decode(bytes: &[u8], order: Order) -> (Vec<u8>, Option<String>) {
    let mut text = Vec::with_capacity(bytes.len() / 2);
    let mut is_big = order == Order::Big;
    let (mut line, mut first_turn) = (1, None);
    let units = bytes.chunks_exact(2).map(|pair| {
        let unit = u16::from_le_bytes([pair[usize::from(is_big)], pair[usize::from(!is_big)]]);
        line += usize::from(unit == u16::from(b'\n'));
        if unit != REVERSED_MARK {
            return unit;
        }
        is_big = !is_big;
        first_turn.get_or_insert(line);
        REVERSED_MARK.swap_bytes()
    });
    for decoded in char::decode_utf16(units) {
        match decoded {
            Ok(character @ '\0'..='\x7f') => text.push(character as u8),
            Ok(character) => text.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
            Err(_) => text.push(UNDECODABLE),
        }
    }
    if bytes.len() % 2 == 1 {
        text.push(UNDECODABLE);
    }
    let doubt = match (first_turn, bytes) {
        (Some(line), _) => format!(
            "U+FFFE on line {line} was taken for the start of an appended file in the other byte \
             order; check the keys from there on"
        ),
        // Lines of 8-bit text decode as unrelated characters.
        (None, [.., b' '..=b'~', b' '..=b'~' | b'\r', b'\n']) => {
            "its end looks like 8-bit text that was appended; check the last key".to_owned()
        }
        (None, _) => return (text, None),
    };
    let warning =
        format!("the file is UTF-16, but {doubt}, and save the whole file in one encoding");
    (text, Some(warning))
}
