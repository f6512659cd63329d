//! Warnings for matches that the file's own language would read another way.

use std::ops::Range;

use regex::{Captures, Match, Regex};

use crate::read::Log;
use crate::read::options::WHERE_NOT;

/// What starts a comment in markup, source code or a file of settings, and what ends it.
const COMMENTS: [(&str, &str); 4] = [("<!--", "-->"), ("/*", "*/"), ("//", "\n"), ("# ", "\n")];

/// Warns about records that are lost to the match of `regex` in `lines`, which start on `line`.
pub(super) fn check_losses(
    line: u32,
    lines: &str,
    regex: &Regex,
    found: &Captures<'_>,
    log: &mut Log,
) {
    let whole = found.get_match();
    let end = whole.start() + whole.as_str().trim_end_matches('\n').len();
    let is_in_line = |next: Match<'_>| !next.is_empty() && !lines[end..next.start()].contains('\n');
    if regex.find_at(lines, whole.end()).is_some_and(is_in_line) {
        let message = "only the first match in a line is read, and there is another in {}; if that \
                       is right, end the pattern with `.*`";
        log.tally_warning(line, "line", message);
    }
    let mut later_lines = groups(found).flat_map(|group| group.as_str().split('\n').skip(1));
    if later_lines.any(|later| regex.is_match(later)) {
        let message = "a group takes in a next line that would be a record by itself, in {}; to \
                       end it with its line, add `\\n` to its class, as in `[^#\\n]`";
        log.tally_warning(line, "line", message);
    }
}

/// Warns if a group that was `found` in `lines` is not the text that the file means.
pub(super) fn check_groups(line: u32, lines: &str, found: &Captures<'_>, log: &mut Log) {
    let is_cut = |text: &str| text.ends_with('\\') && lines.ends_with(text);
    if groups(found).any(|group| is_cut(group.as_str())) && lines.contains("#define") {
        let message = "a `#define` goes on after `\\`, but only its first line was read, in {}";
        log.tally_warning(line, "line", message);
    } else if groups(found).any(|group| has_escape(lines, group)) {
        let message = "an escape such as `&amp;` or `\\\"` was taken as written in {}; to have it \
                       decoded, convert the file to JSON or CSV and pipe that in";
        log.tally_warning(line, "line", message);
    }
}

/// Warns if the match at the offset `start` is inside one of the `comments`. A match that starts
/// with a comment's marker was meant to read comments.
pub(super) fn check_comments(line: u32, start: usize, comments: &[Range<usize>], log: &mut Log) {
    let earlier = &comments[..comments.partition_point(|comment| comment.start < start)];
    if earlier.last().is_some_and(|comment| start < comment.end) {
        let message = format!(
            "what looks like a comment was read as a record in {{}}; to leave it out, start the \
             pattern with `^` and all that comes before a record, or drop it with {WHERE_NOT}"
        );
        log.tally_warning(line, "line", &message);
    }
}

/// The groups that took part in a match, or the whole match if the pattern has none.
fn groups<'text>(found: &Captures<'text>) -> impl Iterator<Item = Match<'text>> {
    found.iter().skip(usize::from(found.len() > 1)).flatten()
}

/// Whether `group` is a string with a backslash, or follows a tag or a quote and has `&amp;` or the
/// like.
fn has_escape(lines: &str, group: Match<'_>) -> bool {
    let (before, text) = (&lines[..group.start()], group.as_str());
    let is_reference = |after: &str| {
        let rest = after.trim_start_matches(|next: char| next.is_alphanumeric() || next == '#');
        rest.len() < after.len() && rest.starts_with(';')
    };
    (before.ends_with(['"', '\'']) && text.contains('\\'))
        || (text.split('&').skip(1).any(is_reference) && before.contains(['<', '>', '"']))
}

/// The places of the comments in `text`, in order.
pub(super) fn comments(text: &str) -> Vec<Range<usize>> {
    let mut found = Vec::new();
    let mut end = 0;
    for (start, _) in text.match_indices(['<', '/', '#']) {
        // The markers in `text/*`, `http://` and `C# source` start nothing.
        let starts_word = || start == 0 || text[..start].ends_with(char::is_whitespace);
        let opens = |(open, _): &(&str, &str)| {
            text[start..].starts_with(open) && (*open == "<!--" || starts_word())
        };
        if let Some((_, close)) = COMMENTS.into_iter().find(opens).filter(|_| start >= end) {
            end = text[start..]
                .find(close)
                .map_or(text.len(), |length| start + length);
            found.push(start..end);
        }
    }
    found
}
