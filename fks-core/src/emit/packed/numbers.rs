//! An array of numbers with no token for each. They are written many to a `u128`, and the compiler
//! takes them apart. That takes it half the time and memory, and less the smaller the numbers are.

use std::fmt::Write;

use crate::emit::code::Code;
use crate::packed::NumberType;

/// The most numbers that one constant unpacks. rustc refuses a constant that runs for long.
const NUMBERS_PER_PART: usize = 1 << 16;

/// Adds `VALUES`, a slice of the numbers.
pub(super) fn write(number_type: NumberType, numbers: &[u128], code: &mut Code) {
    let name = number_type.name();
    if numbers.is_empty() {
        return code.item(&format!("    pub const VALUES: &[{name}] = &[];"));
    }
    // A negative number has all the high bits, and gets them back from the cast to its type.
    let used_bits = numbers.iter().fold(1, |bits, number| bits | number).ilog2() + 1;
    let width = (used_bits as usize).min(8 * number_type.size());
    let per_word = 128 / width;
    // The parts are equal, so that under a word of each is wasted.
    let parts = numbers.len().div_ceil(NUMBERS_PER_PART);
    let words = numbers.len().div_ceil(parts * per_word);
    let part_type = format!("[[{name}; {per_word}]; {words}]");
    let mask = u128::MAX >> (128 - width);

    let row = (0..per_word).map(|position| match position * width {
        0 => from_bits(number_type, &format!("word & {mask:#x}")),
        shift => from_bits(number_type, &format!("word >> {shift} & {mask:#x}")),
    });
    code.item(&format!(
        "    pub const VALUES: &[{name}] = NUMBERS.as_flattened().as_flattened().split_at({}).0;

    // Takes the numbers out of the words, at compile time.
    const fn unpack(words: &[u128; {words}]) -> {part_type} {{
        let (mut rows, mut at) = ([[{}; {per_word}]; {words}], 0);
        while at < {words} {{
            let word = words[at];
            rows[at] = [{}];
            at += 1;
        }}
        rows
    }}",
        numbers.len(),
        zero(number_type),
        row.collect::<Vec<_>>().join(",\n                "),
    ));
    write_pointer_width_check(name, numbers, code);

    let about = format!("The numbers, written {per_word} to a word.");
    code.array("NUMBERS", &about, |source| {
        source.push_str(&format!("[{part_type}; {parts}] = ["));
        let mut rows = numbers.chunks(per_word);
        for _ in 0..parts {
            source.push_str("const { unpack(&[");
            for position in 0..words {
                let row = rows.next().unwrap_or_default().iter();
                let word = row.rfold(0, |word: u128, number| {
                    word.wrapping_shl(width as u32) | number & mask
                });
                let gap = if position % 3 == 0 { "\n        " } else { " " };
                write!(source, "{gap}{word:#x},").expect("a `String` takes any text");
            }
            source.push_str("\n    ]) },");
        }
        source.push(']');
    });
}

/// An expression for the number whose bits are the `u128` expression `bits`.
fn from_bits(number_type: NumberType, bits: &str) -> String {
    match number_type {
        NumberType::Integer(integer) if integer.name() == "u128" => bits.into(),
        NumberType::Integer(integer) => format!("({bits}) as {}", integer.name()),
        NumberType::F32 => format!("f32::from_bits(({bits}) as u32)"),
        NumberType::F64 => format!("f64::from_bits(({bits}) as u64)"),
        NumberType::Char => {
            format!("match char::from_u32(({bits}) as u32) {{ Some(it) => it, None => '\\0' }}")
        }
        NumberType::Bool => format!("{bits} != 0"),
    }
}

fn zero(number_type: NumberType) -> &'static str {
    match number_type {
        NumberType::Integer(_) => "0",
        NumberType::F32 | NumberType::F64 => "0.0",
        NumberType::Char => "'\\0'",
        NumberType::Bool => "false",
    }
}

/// Stops the build where the cast to `usize` or `isize` would cut a number short.
fn write_pointer_width_check(name: &str, numbers: &[u128], code: &mut Code) {
    let bits: fn(&u128) -> u32 = match name {
        "usize" => |number| u128::BITS - number.leading_zeros(),
        "isize" => |number| 1 + u128::BITS - number.leading_zeros().max(number.leading_ones()),
        _ => return,
    };
    code.require_usize_bits(numbers.iter().map(bits).max().unwrap_or(0), "a value");
}
