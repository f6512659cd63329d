//! Small questions about runs of tokens.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

/// How deep the parsers follow brackets. No real key comes near it, and it bounds the stack.
pub(crate) const MAX_DEPTH: usize = 64;

pub(crate) fn collect(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

pub(crate) fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub(crate) fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub(crate) fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub(crate) fn group(token: &TokenTree, delimiter: Delimiter) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

/// Whether `tokens` start with an operator of these two characters.
pub(crate) fn starts_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(left), right, ..]
        if left.as_char() == first && left.spacing() == Spacing::Joint && is_punct(right, second))
}

pub(crate) fn starts_with_arrow(tokens: &[TokenTree]) -> bool {
    starts_with_pair(tokens, '=', '>')
}

/// Where the first `=>` is.
pub(crate) fn find_arrow(tokens: &[TokenTree]) -> Option<usize> {
    (0..tokens.len()).find(|&at: &usize| starts_with_arrow(&tokens[at..]))
}

/// The pattern in the head of an arm, without its guard.
pub(crate) fn unguarded(head: &[TokenTree]) -> &[TokenTree] {
    let guard: Option<usize> = head
        .iter()
        .position(|token: &TokenTree| is_word(token, "if"));
    &head[..guard.unwrap_or(head.len())]
}

/// The runs between the commas, with none after a comma at the end.
pub(crate) fn comma_separated(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut runs: Vec<&[TokenTree]> = tokens
        .split(|token: &TokenTree| is_punct(token, ','))
        .collect();
    runs.pop_if(|last: &mut &[TokenTree]| last.is_empty());
    runs
}

/// The sides of an or-pattern, which may open with a bar.
pub(crate) fn bar_separated(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    let is_bar = |token: &TokenTree| -> bool { is_punct(token, '|') };
    let leading: usize = usize::from(tokens.first().is_some_and(is_bar));
    tokens.split(is_bar).skip(leading)
}

/// Splits off the outer attributes at the start: each is a `#` and its brackets.
pub(crate) fn outer_attributes(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let mut rest: &[TokenTree] = tokens;
    while let [hash, brackets, later @ ..] = rest
        && is_punct(hash, '#')
        && group(brackets, Delimiter::Bracket).is_some()
    {
        rest = later;
    }
    tokens.split_at(tokens.len() - rest.len())
}

/// Splits off one inner attribute, `#![..]`, and gives its brackets.
pub(crate) fn inner_attribute(tokens: &[TokenTree]) -> Option<(&Group, &[TokenTree])> {
    match tokens {
        [hash, bang, brackets, rest @ ..] if is_punct(hash, '#') && is_punct(bang, '!') => {
            Some((group(brackets, Delimiter::Bracket)?, rest))
        }
        _ => None,
    }
}

/// The tokens inside the invisible brackets that `macro_rules` puts around a fragment.
pub(crate) fn unwrapped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens: Vec<TokenTree> = tokens.to_vec();
    while let [only] = tokens.as_slice()
        && let Some(invisible) = group(only, Delimiter::None)
    {
        tokens = collect(invisible.stream());
    }
    tokens
}
