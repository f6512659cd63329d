//! Looks at the first lines of plain text for another format, for comments and for columns.

use super::header::{FirstRow, cells};
use super::rows::{self, LONG_TABLE};
use super::{Advice, formats};
use crate::read::comments::{self, Quotes};
use crate::read::sheet::{Delimiter, Row, Rows};
use crate::read::{Options, plain};

/// How much of a file is looked at.
const SAMPLE_LINES: usize = 400;
const SAMPLE_BYTES: usize = 1 << 16;

const COMMENT_MARKERS: [&str; 7] = ["#", "//", "--", ";", "|", "%", "!"];

/// Of those that split the lines equally well, the first is taken.
const DELIMITERS: [&str; 10] = ["->", "→", "tab", ";", "||", "|", ",", "=", ":", "space"];

/// `None` if `text`, which has lost the comments that `given` marks, looks like a list of keys.
pub(crate) fn for_text(text: &str, given: &Options) -> Option<Advice> {
    let mut bytes = 0;
    let lines: Vec<_> = (text.lines().map(str::trim_ascii))
        .filter(|line| !line.is_empty())
        .take(SAMPLE_LINES)
        .take_while(|line| {
            bytes += line.len();
            bytes <= SAMPLE_BYTES
        })
        .collect();
    let is_word = |line: &&str| {
        line.chars()
            .all(|letter| letter.is_alphanumeric() || letter == '_')
    };
    if lines.iter().all(is_word) {
        return None;
    }
    formats::advice(text, first_lines(text), &lines).or_else(|| comments_and_columns(&lines, given))
}

/// The start of `text`, with its indentation and its blank lines.
fn first_lines(text: &str) -> &str {
    let start = text.as_bytes().get(..SAMPLE_BYTES);
    let end = start.map(|start| start.iter().rposition(|&byte| byte == b'\n').unwrap_or(0));
    &text[..end.unwrap_or(text.len())]
}

fn comments_and_columns(lines: &[&str], given: &Options) -> Option<Advice> {
    let is_map = |line: &&&str| plain::find_arrow(line).is_some();
    let (maps, others): (Vec<_>, Vec<_>) = lines.iter().partition(is_map);
    let others: Vec<&str> = others.into_iter().copied().collect();
    let marker = comment_marker(&others).filter(|_| given.comment.is_none());
    let text = lines.join("\n");
    let text = marker.map_or(text.clone(), |marker| {
        comments::remove(&text, marker, Quotes::Doubled)
    });
    let data = text.lines().filter(|line| !line.trim().is_empty()).count();
    let columns = best_delimiter(&text).filter(|_| 2 * maps.len() < data);
    let comment = marker.map(str::to_owned);
    // Plain text has comments of its own, whole lines that start with `# `.
    let needs_marker = marker.is_some_and(|marker| {
        others
            .iter()
            .any(|line| line.contains(marker) && line.contains(' ') && !plain::is_comment(line))
    });
    if let Some((name, rows)) = columns {
        let is_table = kind_of_column(&rows, 0) != kind_of_column(&rows, 1);
        let is_sure = match name {
            "space" | "," => {
                is_table
                    && (marker.is_some() || given.comment.is_some() || rows.len() >= LONG_TABLE)
            }
            "tab" => is_table || rows.len() >= LONG_TABLE,
            _ => true,
        };
        if is_sure || !needs_marker {
            let options = Options {
                comment,
                delimiter: Some(name.to_owned()),
                ..rows::for_rows(&rows, Delimiter::named(name), FirstRow::Data)
            };
            return Some(Advice {
                kind: "columns",
                how: Ok(options),
                is_sure,
            });
        }
    }
    needs_marker.then(|| Advice {
        kind: "keys with comments",
        how: Ok(Options {
            comment,
            ..Options::default()
        }),
        is_sure: true,
    })
}

/// The marker that the most lines of prose start with, or else one that follows keys.
fn comment_marker(lines: &[&str]) -> Option<&'static str> {
    let prose = |marker: &&str| {
        let comments = lines.iter().filter_map(|line| line.strip_prefix(marker));
        let is_prose = |rest: &&str| rest.contains(' ') && rest.contains(char::is_alphabetic);
        comments.filter(is_prose).count()
    };
    // A mark that starts every line, as `|` does in a table of Markdown, would leave no keys.
    let leaves_keys =
        |marker: &&str| *marker == "#" || !lines.iter().all(|line| line.starts_with(marker));
    let leading = (COMMENT_MARKERS.into_iter().rev().filter(leaves_keys)).max_by_key(prose);
    leading.filter(|marker| prose(marker) > 0).or_else(|| {
        let follows_key = |marker: &&str| {
            let spaced = [format!(" {marker} "), format!("\t{marker} ")];
            lines
                .iter()
                .any(|line| spaced.iter().any(|spaced| line.contains(spaced)))
        };
        ["#", "//"].into_iter().find(follows_key)
    })
}

/// The delimiter that splits nearly every line, and the rows that it gives.
fn best_delimiter(text: &str) -> Option<(&'static str, Vec<Row<'_>>)> {
    let candidates = DELIMITERS.into_iter().filter_map(|name| {
        let rows = Rows::new(text, 1, Delimiter::named(name));
        let rows: Vec<_> = rows.filter(|row| row.filled() > 0).collect();
        let split = rows.iter().filter(|row| is_split(row, name)).count();
        // A list may be empty, as the extensions of a media type are.
        let enough = if name == "space" { 3 } else { 8 };
        let is_even = rows
            .iter()
            .all(|row| row.cells.len() == rows[0].cells.len());
        // Tabs that only line the columns up give empty cells after the key, in some rows.
        let has_gap = |row: &&Row<'_>| row.filled() > 1 && row.cells[1].is_empty();
        let has_gaps = 10 * rows.iter().filter(has_gap).count() > rows.len();
        // Or a space follows a key that is too long for a tab.
        let has_spaces = |index| cells(&rows, index).any(|cell| cell.contains(' '));
        let is_padding =
            name == "tab" && !is_even && (has_gaps || (has_spaces(0) && !has_spaces(1)));
        (split >= 2 && 10 * split >= enough * rows.len() && !is_padding).then_some((
            (name == "space", !is_even),
            name,
            rows,
        ))
    });
    let (_, name, rows) = candidates.min_by_key(|(rank, ..)| *rank)?;
    Some((name, rows))
}

/// `a->b` is split, and `std::vec`, `http://a`, `&amp;` and `<=>` are not.
fn is_split(row: &Row<'_>, delimiter: &str) -> bool {
    let [first, second, ..] = &row.cells[..] else {
        return false;
    };
    let is_path = delimiter == ":" && (second.is_empty() || second.starts_with('/'));
    let has_word = row
        .cells
        .iter()
        .any(|cell| cell.contains(char::is_alphanumeric));
    !first.is_empty() && row.filled() > 1 && (has_word || delimiter == "tab") && !is_path
}

/// Whether most cells of a column start with a digit, have small letters, punctuation, spaces.
/// In a list of words every column is of one kind.
fn kind_of_column(rows: &[Row<'_>], index: usize) -> [bool; 4] {
    let traits: [fn(&str) -> bool; 4] = [
        |cell| cell.starts_with(|first: char| first.is_ascii_digit()),
        |cell| cell.contains(char::is_lowercase),
        |cell| cell.contains(['/', '.', ':', '+']),
        |cell| cell.contains(' '),
    ];
    let column = cells(rows, index);
    traits.map(|has| 2 * column.clone().filter(|cell| has(cell)).count() > column.clone().count())
}
