//! From a string or a span to its words. Every form gives what `StringHash::words` does, for each
//! length that a key has. Any other length shows in the last word, and misses on that.

use fks_lookup::plan::StringHash;

use crate::emit::arrays;
use crate::emit::code::{Code, OPTIMISED, UNOPTIMISED};
use crate::strings::{StringArrays, word_count};

/// The records of this many keys fill a second-level cache of 512 KiB. Beyond, a lookup waits for
/// memory, and the processor overlaps as many lookups as fit in its window of instructions. So fewer
/// instructions are worth a mispredicted branch on the length.
const MOST_CACHED_KEYS: usize = 32_768;

/// The names of a key's words, in their order.
pub(super) fn names(strings: &StringArrays) -> &'static [&'static str] {
    &["first", "last", "second", "third"][..word_count(&strings.hash)]
}

/// Statements that bind those names to the words of `key`, in a table of `count` keys.
///
/// Optimised code reads them with no branch. Other code reads them in the way that takes the fewest
/// instructions, and so does any code once the table outgrows the cache.
pub(super) fn string(hash: &StringHash, count: usize, code: &mut Code) -> Vec<String> {
    let (shortest, longest) = (hash.shortest, hash.longest);
    let mut branch_free = vec![format!(
        "let [first, last] = @branch_free_end_words(key, {shortest}, {longest});"
    )];
    let mut branching = vec!["let [first, last] = @end_words(key);".to_owned()];
    if hash.four_words {
        branch_free.push("let [second, third] = @branch_free_middle_words(key);".into());
        branching.push("let [second, third] = @middle_words(key);".into());
    } else if hash.last_word_mask() != u64::MAX {
        branching.push(format!("let last = last & {:#x};", hash.last_word_mask()));
    }
    if count > MOST_CACHED_KEYS {
        return branching;
    }
    let under = |attribute, statements: Vec<String>| {
        format!("{attribute} {}", statements.join(&format!(" {attribute} ")))
    };
    vec![
        code.only_optimised(&under(OPTIMISED, branch_free)),
        under(UNOPTIMISED, branching),
    ]
}

/// A statement that returns the outcome for `span` of `source`, if it can load whole words around
/// that span. There is none if the table reads no query as words.
pub(in crate::emit) fn span(strings: &StringArrays, code: &mut Code) -> Option<String> {
    let most = strings.max_span_len()?;
    let margin = 4 * names(strings).len();
    let loads = ["front, 0", "back, 8", "front, 8", "back, 1"];
    let loads = if strings.hash.four_words {
        &loads[..]
    } else {
        &["front, 0", "back, 0"]
    };
    let masks = arrays::masks(&strings.hash, "end - start", OPTIMISED, code);
    let mut words: Vec<_> = (loads.iter().zip(masks))
        .map(|(at, mask)| format!("@word_at({at}) & {mask}"))
        .collect();
    words[1].push_str(" | (end - start) as u64");
    let words = words.join(", ");
    Some(code.only_optimised(&format!(
        "{OPTIMISED} if let (core::ops::Bound::Included(&start), core::ops::Bound::Excluded(&end)) = (span.start_bound(), span.end_bound()) {{
            if let Some([front, back]) = @span_ends::<{margin}>(source, start, end, {most}) {{
                return search([{words}]);
            }}
        }}"
    )))
}
