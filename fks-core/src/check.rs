//! Everything that can be wrong with keys and options. What passes here gets a table.

use fks_lookup::plan::Case;

use crate::key::{FirstPositions, Integer, Key};
use crate::limits::{
    MAX_FLAT_KEYS, MAX_KEY_BYTES, MAX_KEYS, MAX_SIEVE_KEYS, MAX_TOTAL_BYTES, MAX_TUPLE_FIELDS,
};
use crate::options::{Layout, Options};
use crate::problem::{self, Problem};
use crate::solve::Hashes;

/// All the problems of these keys and options, for a front end that already has errors of its own
/// and wants no table.
pub fn check(keys: &[Key], options: &Options) -> Vec<Problem> {
    checked_hashes(keys, options).err().unwrap_or_default()
}

/// Checks, and hands on the hashes that finding duplicates took: the solver starts with them.
pub(crate) fn checked_hashes(keys: &[Key], options: &Options) -> Result<Hashes, Vec<Problem>> {
    if keys.len() > MAX_KEYS {
        let message = format!(
            "a table holds at most {MAX_KEYS} keys, and this one has {}; split it",
            keys.len()
        );
        return Err(vec![Problem::of_table(message)]);
    }
    let mut problems = options.mistakes();
    problems.extend(case_problem(keys.first(), options.case));
    problems.extend(layout_problem(keys, options.chosen_layout()));
    check_kinds(keys, &mut problems);
    check_signs(keys, &mut problems);
    let (hashes, repeats) = Hashes::first(keys, options);
    check_duplicates(keys, &repeats, options.case, &mut problems);
    if problems.is_empty() {
        return Ok(hashes);
    }
    Err(problem::in_order(&problems))
}

fn case_problem(first: Option<&Key>, case: Case) -> Option<Problem> {
    let (option, message) = match (case, first) {
        (Case::IgnoreUnicode, _) if !cfg!(feature = "unicode") => (
            "ignore_case",
            "`ignore_case` needs the feature `unicode`; turn it on in Cargo.toml, or use \
             `ignore_ascii_case`"
                .into(),
        ),
        (Case::Sensitive, _)
        | (_, None | Some(Key::Str(_)))
        | (Case::IgnoreAscii, Some(Key::Bytes(_))) => return None,
        (Case::IgnoreUnicode, Some(Key::Bytes(_))) => (
            "ignore_case",
            "`ignore_case` is for strings; for byte strings use `ignore_ascii_case`".into(),
        ),
        (_, Some(key)) => {
            let ascii = case == Case::IgnoreAscii;
            let option = if ascii {
                "ignore_ascii_case"
            } else {
                "ignore_case"
            };
            let kind = key.kind();
            let message =
                format!("`{option}` is for strings, and the first key is {kind}; remove it");
            (option, message)
        }
    };
    Some(Problem::of_option(option, message))
}

fn layout_problem(keys: &[Key], layout: Layout) -> Option<Problem> {
    let count = keys.len();
    let message = match (layout, keys.first()) {
        (Layout::Flat, _) if count > MAX_FLAT_KEYS => format!(
            "the flat layout grows with the square of its keys and holds at most \
             {MAX_FLAT_KEYS}, and there are {count}; use the dense layout"
        ),
        (Layout::Sieve, _) if count > MAX_SIEVE_KEYS => format!(
            "the sieve layout takes cubic time at worst and holds at most {MAX_SIEVE_KEYS} keys, \
             and there are {count}; use the classic layout"
        ),
        (Layout::Sieve, Some(key))
            if !matches!(key, Key::Integer(_) | Key::Char(_) | Key::Bool(_)) =>
        {
            format!(
                "the sieve layout is for integers, and the first key is {}; use the classic layout",
                key.kind()
            )
        }
        _ => return None,
    };
    Some(Problem::of_option("layout", message))
}

/// Checks each key by itself and against the first.
fn check_kinds(keys: &[Key], problems: &mut Vec<Problem>) {
    let mut total = 0;
    for (position, key) in keys.iter().enumerate() {
        let longest = match key.text() {
            Some(text) => text.len(),
            None => longest_field(key),
        };
        total += longest as u64;
        if longest > MAX_KEY_BYTES {
            let message = format!(
                "a key has at most {MAX_KEY_BYTES} bytes, and this one has {longest}; shorten it"
            );
            problems.push(Problem::of_key(position, message));
        } else if let Some(message) = tuple_mistake(key) {
            problems.push(Problem::of_key(position, message));
        } else if !key.same_kind(&keys[0]) {
            let message = format!(
                "this key is {}, and the first is {}; give all keys one type",
                key.kind(),
                keys[0].kind()
            );
            problems.push(Problem::of_key(position, message));
        }
    }
    if total > MAX_TOTAL_BYTES {
        problems.push(Problem::of_table(format!(
            "the keys of a table have at most {MAX_TOTAL_BYTES} bytes in all, and these have \
             {total}; split it"
        )));
    }
}

/// The bytes of the longest string or array of bytes in a key.
fn longest_field(key: &Key) -> usize {
    match key {
        Key::Array(bytes) => bytes.len(),
        Key::Tuple(fields) => fields.iter().map(longest_field).max().unwrap_or(0),
        other => other.text().map_or(0, <[u8]>::len),
    }
}

fn tuple_mistake(key: &Key) -> Option<String> {
    let Key::Tuple(fields) = key else {
        return None;
    };
    if !(1..=MAX_TUPLE_FIELDS).contains(&fields.len()) {
        return Some(format!(
            "a tuple key has from 1 to {MAX_TUPLE_FIELDS} fields, and this one has {}",
            fields.len()
        ));
    }
    fields.iter().find_map(tuple_mistake)
}

/// A negative key and one above `i128::MAX` fit no type together, and could hash alike under
/// every seed.
pub(crate) fn check_signs(keys: &[Key], problems: &mut Vec<Problem>) {
    for (_, [(low_key, low), (high_key, high)]) in integer_extremes(keys) {
        if low.is_negative() && high > Integer::from(i128::MAX) {
            let message =
                format!("no integer type holds both {low} and {high}; remove one of them");
            let note = format!("{low} is here");
            problems.push(Problem::of_key(high_key, message).with_earlier(low_key, note));
        }
    }
}

/// For each field that holds integers, the least and the greatest, with the positions of their keys.
pub(crate) fn integer_extremes(keys: &[Key]) -> Vec<(usize, [(usize, Integer); 2])> {
    let mut extremes: Vec<(usize, [(usize, Integer); 2])> = Vec::new();
    if keys.first().is_some_and(|key| key.text().is_some()) {
        return extremes;
    }
    for (position, key) in keys.iter().enumerate() {
        key.visit_fields(&mut |field, value| {
            for &value in value.integers() {
                let at = extremes.partition_point(|(known, _)| *known < field);
                if at == extremes.len() || extremes[at].0 != field {
                    extremes.insert(at, (field, [(position, value); 2]));
                }
                let [least, greatest] = &mut extremes[at].1;
                if value < least.1 {
                    *least = (position, value);
                } else if value > greatest.1 {
                    *greatest = (position, value);
                }
            }
        });
    }
    extremes
}

/// Equal keys have equal hashes, so only keys that share a hash are compared.
fn check_duplicates(
    keys: &[Key],
    repeats: &[(usize, usize)],
    case: Case,
    problems: &mut Vec<Problem>,
) {
    let mut seen = FirstPositions::default();
    let mut note = |position: usize| seen.note(keys[position].folded(case).into_owned(), position);
    for &(first_with_hash, position) in repeats {
        note(first_with_hash);
        let earlier = note(position);
        if earlier == position {
            continue;
        }
        let (old, new) = (shown(&keys[earlier]), shown(&keys[position]));
        let message = if keys[earlier] == keys[position] {
            format!("duplicate key {new}; remove one of the two")
        } else {
            format!(
                "duplicate key {new}: it equals {old} when case is ignored; remove one of the two"
            )
        };
        let note = format!("{old} is first declared here");
        problems.push(Problem::of_key(position, message).with_earlier(earlier, note));
    }
}

/// A key as a message shows it.
fn shown(key: &Key) -> String {
    const MOST_CHARACTERS: usize = 60;
    let whole = key.to_string();
    match whole.char_indices().nth(MOST_CHARACTERS) {
        Some((cut, _)) => format!("{}...", &whole[..cut]),
        None => whole,
    }
}
