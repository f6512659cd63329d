//! Helpers that test and split slices of tokens.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

/// How deep the parsers follow brackets. No real key comes near it, and it bounds the stack.
pub(crate) const MAX_DEPTH: usize = 64;

pub(crate) fn to_vec(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

pub(crate) fn to_stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub(crate) fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub(crate) fn is_ident(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub(crate) fn as_group(token: &TokenTree, delimiter: Delimiter) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

/// Whether `tokens` start with an operator of these two characters, such as `->`.
pub(crate) fn starts_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(left), right, ..]
        if left.as_char() == first && left.spacing() == Spacing::Joint && is_punct(right, second))
}

pub(crate) fn starts_with_arrow(tokens: &[TokenTree]) -> bool {
    starts_with_pair(tokens, '=', '>')
}

/// Where the first `=>` is.
pub(crate) fn find_arrow(tokens: &[TokenTree]) -> Option<usize> {
    (0..tokens.len()).find(|&at| starts_with_arrow(&tokens[at..]))
}

/// Where the `..` is, if `tokens` are a range.
pub(crate) fn find_dots(tokens: &[TokenTree]) -> Option<usize> {
    (0..tokens.len()).find(|&at| starts_with_pair(&tokens[at..], '.', '.'))
}

/// The pattern in the head of an arm: `"a" | "b"` in `"a" | "b" if ready`.
pub(crate) fn without_guard(head: &[TokenTree]) -> &[TokenTree] {
    let guard = head.iter().position(|token| is_ident(token, "if"));
    &head[..guard.unwrap_or(head.len())]
}

/// Splits `a, b,` into `a` and `b`. It knows nothing of generic arguments.
pub(crate) fn comma_separated(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut runs: Vec<_> = tokens.split(|token| is_punct(token, ',')).collect();
    runs.pop_if(|last| last.is_empty());
    runs
}

/// Splits types or generic parameters at a sign, but not inside `<..>`: at commas, `Map<K, V>, T,`
/// gives `Map<K, V>` and `T`.
pub(crate) fn split_outside_angles(tokens: &[TokenTree], sign: char) -> Vec<&[TokenTree]> {
    let (mut runs, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, token) in tokens.iter().enumerate() {
        let ends_arrow = at > 0 && starts_with_pair(&tokens[at - 1..], '-', '>');
        depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>') && !ends_arrow);
        if depth == 0 && is_punct(token, sign) {
            runs.push(&tokens[start..at]);
            start = at + 1;
        }
    }
    runs.extend((start < tokens.len()).then(|| &tokens[start..]));
    runs
}

/// Splits `"a" | "b"` or `| "a" | "b"` into `"a"` and `"b"`.
pub(crate) fn bar_separated(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    let is_bar = |token: &TokenTree| is_punct(token, '|');
    let leading = usize::from(tokens.first().is_some_and(is_bar));
    tokens.split(is_bar).skip(leading)
}

/// Splits off the outer attributes at the start: each is a `#` and its brackets.
pub(crate) fn outer_attributes(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let mut rest = tokens;
    while let [hash, brackets, later @ ..] = rest
        && is_punct(hash, '#')
        && as_group(brackets, Delimiter::Bracket).is_some()
    {
        rest = later;
    }
    tokens.split_at(tokens.len() - rest.len())
}

/// Splits off one inner attribute, `#![..]`, and gives its brackets.
pub(crate) fn inner_attribute(tokens: &[TokenTree]) -> Option<(&Group, &[TokenTree])> {
    match tokens {
        [hash, bang, brackets, rest @ ..] if is_punct(hash, '#') && is_punct(bang, '!') => {
            Some((as_group(brackets, Delimiter::Bracket)?, rest))
        }
        _ => None,
    }
}

/// Removes the invisible brackets that `macro_rules` puts around a fragment such as `$value`, if
/// `tokens` are one fragment. Other tokens come back as they are.
pub(crate) fn fragment_contents(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = tokens.to_vec();
    while let [only] = tokens.as_slice()
        && let Some(invisible) = as_group(only, Delimiter::None)
    {
        tokens = to_vec(invisible.stream());
    }
    tokens
}
