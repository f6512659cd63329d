//! Whether the query is the key in its place.

use fks_lookup::plan::Case;

use super::read::names;
use crate::emit::arrays;
use crate::emit::code::Code;
use crate::strings::{PADDING, StringArrays};

/// Statements that compare the query's words with a record, and end with the `Found`.
pub(super) fn with_record(strings: &StringArrays, code: &mut Code) -> Vec<String> {
    let mut stored: Vec<_> = (names(strings).iter().map(|name| format!("key_{name}"))).collect();
    let ignores_case = strings.hash.case == Case::IgnoreAscii;
    stored.extend(ignores_case.then(|| "letters".into()));
    let mut statements = record(strings, &stored, code);
    let difference = |(position, name)| match (ignores_case, position) {
        (false, _) => format!("({name} ^ key_{name})"),
        (true, 0) => format!("(({name} | letters & @CASE_BITS) ^ key_{name})"),
        (true, _) => format!("(({name} | letters << {position} & @CASE_BITS) ^ key_{name})"),
    };
    let differences = names(strings).iter().enumerate().map(difference);
    statements.push(found(differences.collect(), " | "));
    statements
}

/// Statements that bind `names` to the first words of the record in `place`.
///
/// The array is cut up at compile time, which spares unoptimised code hundreds of instructions.
fn record(strings: &StringArrays, names: &[String], code: &mut Code) -> Vec<String> {
    let (records, words) = (
        arrays::records(strings, code),
        strings.hash.record_size() / 8,
    );
    let rows = format!("const {{ {records}.as_chunks::<8>().0.as_chunks::<{words}>().0 }}");
    let word = |position| format!("u64::from_le_bytes(record[{position}])");
    let words: Vec<_> = (0..names.len()).map(word).collect();
    vec![
        format!("let record = &{rows}[place];"),
        format!("let ({}) = ({});", names.join(", "), words.join(", ")),
    ]
}

/// Statements that compare the query's words with words that are loaded from the text, and end with
/// the `Found`.
pub(super) fn with_text_words(strings: &StringArrays, code: &mut Code) -> Vec<String> {
    let text = arrays::text_bytes(strings, code);
    let statements = [
        // Going by the query's length keeps the masks from waiting for the loads of the key's.
        "let (len, row) = (last as u8 as usize, last as usize & 31);".into(),
        format!("let (start, end) = {};", arrays::key_range(strings, code)),
        // One check of bounds serves for every load. The padding of the text makes it pass.
        format!(
            "let around = @chunk::<{}>({text}, start.wrapping_sub({PADDING}));",
            3 * PADDING
        ),
    ];
    let starts = ["16", "row.wrapping_add(8)", "24", "row.wrapping_add(1)"];
    let masks = arrays::masks(&strings.hash, "row", "", code);
    let difference = |((name, start), mask)| match strings.hash.case {
        Case::IgnoreAscii => {
            format!("@word_difference({name}, @word_at(around, {start}), @CASE_BITS) & {mask}")
        }
        Case::Sensitive | Case::IgnoreUnicode => {
            format!("({name} ^ @word_at(around, {start})) & {mask}")
        }
    };
    let mut differences: Vec<_> = names(strings)
        .iter()
        .zip(starts)
        .zip(masks)
        .map(difference)
        .collect();
    differences.push("(end.wrapping_sub(start) ^ len) as u64".into());
    [&statements[..], &[found(differences, "\n            | ")]].concat()
}

/// Statements that compare a query of 16 bytes or more with the text, and end with the `Found`.
pub(super) fn with_long_text(strings: &StringArrays, code: &mut Code) -> Vec<String> {
    let (mut statements, start, lengths) = match strings.records() {
        [] => (
            vec![format!(
                "let (start, end) = {};",
                arrays::key_range(strings, code)
            )],
            "start",
            "(end.wrapping_sub(start) ^ key.len()) as u64",
        ),
        _ => (
            record(strings, &["start".into(), "mark".into()], code),
            "start as usize",
            "(mark ^ @long_mark(key.len()))",
        ),
    };
    let (text, case_bits) = (arrays::text_bytes(strings, code), case_bits(strings));
    let bytes = format!("@long_difference(key, {text}, {start}, {case_bits})");
    statements.push(found(vec![lengths.into(), bytes], " | "));
    statements
}

/// Statements that compare a query of any length with the text, and end with the `Found`.
pub(super) fn with_whole_text(strings: &StringArrays, code: &mut Code) -> Vec<String> {
    let same = match strings.hash.case {
        Case::IgnoreAscii => "stored.eq_ignore_ascii_case(key)",
        Case::Sensitive | Case::IgnoreUnicode => "stored == key",
    };
    vec![
        format!("let (start, end) = {};", arrays::key_range(strings, code)),
        format!(
            "let stored = {}.get(start..end);",
            arrays::text_bytes(strings, code)
        ),
        format!("Found {{ place, difference: !stored.is_some_and(|stored| {same}) as u64 }}"),
    ]
}

/// What the steps take as `case_bits`.
pub(super) fn case_bits(strings: &StringArrays) -> &'static str {
    if strings.hash.case.bits() == 0 {
        "0"
    } else {
        "@CASE_BITS"
    }
}

fn found(differences: Vec<String>, or: &str) -> String {
    format!("Found {{ place, difference: {} }}", differences.join(or))
}
