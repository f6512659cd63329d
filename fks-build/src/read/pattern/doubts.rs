//! Warnings for matches that the file's own language would read another way.

use std::ops::Range;

use regex::{Captures, Match, Regex};

use crate::read::Log;

/// What starts a comment in markup, source code or a file of settings, and what ends it.
const COMMENTS: [(&str, &str); 4] = [("<!--", "-->"), ("/*", "*/"), ("//", "\n"), ("# ", "\n")];

/// What is known of a file before its matches are checked.
pub(super) struct Doubts<'a> {
    text: &'a str,
    regex: &'a Regex,
    comments: Vec<Range<usize>>,
}

impl<'a> Doubts<'a> {
    pub(super) fn new(text: &'a str, regex: &'a Regex) -> Self {
        Self {
            text,
            regex,
            comments: comments(text),
        }
    }

    /// Checks the `captures` of a search in the `window` of the text, which starts on `line`.
    pub(super) fn check(
        &self,
        line: u32,
        window: Range<usize>,
        captures: &Captures<'_>,
        log: &mut Log,
    ) {
        let whole = captures.get_match();
        let start = window.start + whole.start();
        let lines = &self.text[window];
        let mut warn = |message| log.tally_warning(line, "line", message);
        let groups = || {
            captures
                .iter()
                .skip(usize::from(captures.len() > 1))
                .flatten()
        };

        let end = whole.start() + whole.as_str().trim_end_matches('\n').len();
        let again = self.regex.find_at(lines, whole.end());
        if again.is_some_and(|again| !again.is_empty() && !lines[end..again.start()].contains('\n'))
        {
            warn(
                "only the first match in a line is read, and there is another in {}; if that is \
                  right, end the pattern with `.*`",
            );
        }
        // A match that starts with the comment's marker was meant to read comments.
        let earlier = self
            .comments
            .partition_point(|comment| comment.start < start);
        if (self.comments[..earlier].last()).is_some_and(|comment| start < comment.end) {
            warn(
                "what looks like a comment was read as a record in {}; to leave it out, start \
                  the pattern with `^` and all that comes before a record, or drop it with \
                  `--where-not` (in build.rs, `.where_not(..)`)",
            );
        }
        let is_cut =
            |group: Match<'_>| group.as_str().ends_with('\\') && lines.ends_with(group.as_str());
        if groups().any(is_cut) && lines.contains("#define") {
            warn("a `#define` goes on after `\\`, but only its first line was read, in {}");
        } else if groups().any(|group| has_escape(lines, group)) {
            warn(
                "an escape such as `&amp;` or `\\\"` was taken as written in {}; to have it \
                  decoded, convert the file to JSON or CSV and pipe that in",
            );
        }
        let takes_record = |group: Match<'_>| {
            (group.as_str().split('\n').skip(1)).any(|line| self.regex.is_match(line))
        };
        if groups().any(takes_record) {
            warn(
                "a group takes in a next line that would be a record by itself, in {}; to end \
                  it with its line, add `\\n` to its class, as in `[^#\\n]`",
            );
        }
    }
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
fn comments(text: &str) -> Vec<Range<usize>> {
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
