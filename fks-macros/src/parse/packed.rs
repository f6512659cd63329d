//! The values of a map with the option `packed`, which must be literals.

use fks_core::generate::{FirstPositions, Key, Packable};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::entries::Entry;
use super::literal::{self, Unsigned};
use super::tokens::{
    as_group, comma_separated, fragment_contents, is_ident, is_punct, to_stream, to_vec,
};
use super::{Errors, Location, key};

const NO_LITERAL: &str = "this value cannot be packed; write a string, a byte string, a number, or \
    a list of strings or of numbers such as `&[1, 2]`, or remove `packed`";

/// A value for each key.
pub(crate) enum PackedValues {
    /// Strings, byte strings or lists of strings.
    Text(Packable),
    /// Lists of numbers. Only rustc knows their type, so they stay tokens, and a list holds the
    /// position of each of its numbers among those.
    NumberLists(Vec<TokenStream>, Vec<Vec<u128>>),
    /// Numbers, which an ordinary map holds as well as can be.
    Numbers,
    /// No values, or only empty lists. They fit any type.
    Empty,
}

/// One value.
#[derive(Clone)]
enum LiteralValue {
    Str(String),
    Bytes(Vec<u8>),
    Number(TokenStream),
    Strings(Vec<String>),
    Numbers(Vec<TokenStream>),
    EmptyList,
}

/// Reads the values of `entries`. One that is at fault is reported and left out.
pub(crate) fn parse(entries: &[Entry<'_>], errors: &mut Errors) -> PackedValues {
    let (mut values, mut first_kind) = (Vec::with_capacity(entries.len()), None);
    for entry in entries.iter().filter(|entry| !entry.value.is_empty()) {
        let location = || Location::of(entry.value, Span::call_site());
        let Some(value) = value(entry.value) else {
            errors.add(location(), NO_LITERAL);
            continue;
        };
        let (kind, first) = (value.kind(), *first_kind.get_or_insert(value.kind()));
        if first == EMPTY_LIST && is_list(kind) {
            first_kind = Some(kind);
        } else if kind != first && !(kind == EMPTY_LIST && is_list(first)) {
            let message =
                format!("this value is {kind}, and an earlier one is {first}; give all one type");
            errors.add(location(), message);
            continue;
        }
        values.resize(values.len() + entry.key_count, value);
    }
    let packed = gather(values);
    if let PackedValues::Text(values) = &packed
        && let Some(message) = values.mistake()
    {
        errors.add(Span::call_site(), message);
    }
    packed
}

const EMPTY_LIST: &str = "an empty list";

fn is_list(kind: &str) -> bool {
    kind != "a string" && kind != "a number"
}

impl LiteralValue {
    fn kind(&self) -> &'static str {
        match self {
            Self::Str(_) => "a string",
            Self::Bytes(_) => "a byte string",
            Self::Number(_) => "a number",
            Self::Strings(_) => "a list of strings",
            Self::Numbers(_) => "a list of numbers",
            Self::EmptyList => EMPTY_LIST,
        }
    }
}

/// `values` are of one kind, but for empty lists.
fn gather(values: Vec<LiteralValue>) -> PackedValues {
    macro_rules! all {
        ($kind:ident) => {
            values.into_iter().map(|value| match value {
                LiteralValue::$kind(content) => content,
                _ => Default::default(),
            })
        };
    }
    PackedValues::Text(
        match values.iter().find(|value| value.kind() != EMPTY_LIST) {
            None | Some(LiteralValue::EmptyList) => return PackedValues::Empty,
            Some(LiteralValue::Number(_)) => return PackedValues::Numbers,
            Some(LiteralValue::Numbers(_)) => return number_lists(all!(Numbers)),
            Some(LiteralValue::Str(_)) => Packable::Strings(all!(Str).collect()),
            Some(LiteralValue::Bytes(_)) => Packable::ByteStrings(all!(Bytes).collect()),
            Some(LiteralValue::Strings(_)) => Packable::StringLists(all!(Strings).collect()),
        },
    )
}

/// Numbers that are written alike get one position.
fn number_lists(lists: impl Iterator<Item = Vec<TokenStream>>) -> PackedValues {
    let (mut numbers, mut positions) = (Vec::new(), FirstPositions::default());
    let mut position = |number: TokenStream| {
        let position = positions.note(Key::Str(number.to_string()), numbers.len());
        if position == numbers.len() {
            numbers.push(number);
        }
        position as u128
    };
    let lists = lists.map(|list| list.into_iter().map(&mut position).collect());
    let lists = lists.collect();
    PackedValues::NumberLists(numbers, lists)
}

fn value(tokens: &[TokenTree]) -> Option<LiteralValue> {
    if let [TokenTree::Literal(_)] = tokens {
        return element(tokens);
    }
    let tokens = fragment_contents(tokens);
    let list = match &tokens[..] {
        [sign, list] if is_punct(sign, '&') => fragment_contents(std::slice::from_ref(list)),
        _ => return element(&tokens),
    };
    let inside = to_vec(as_group(list.first()?, Delimiter::Bracket)?.stream());
    let (mut strings, mut numbers) = (Vec::new(), Vec::new());
    for run in comma_separated(&inside) {
        match element(&fragment_contents(run))? {
            LiteralValue::Str(string) => strings.push(string),
            LiteralValue::Number(number) => numbers.push(number),
            _ => return None,
        }
    }
    match (strings.is_empty(), numbers.is_empty()) {
        (true, true) => Some(LiteralValue::EmptyList),
        (false, true) => Some(LiteralValue::Strings(strings)),
        (true, false) => Some(LiteralValue::Numbers(numbers)),
        (false, false) => None,
    }
}

/// A value that is no list. A `char` and a `bool` count as numbers.
fn element(tokens: &[TokenTree]) -> Option<LiteralValue> {
    let parsed = key::parse(tokens, Span::call_site(), &mut Errors::default());
    match parsed.map(|parsed| parsed.key) {
        Some(Key::Str(string)) => return Some(LiteralValue::Str(string)),
        Some(Key::Bytes(bytes)) => return Some(LiteralValue::Bytes(bytes)),
        _ => {}
    }
    let unsigned = match tokens {
        [sign, rest @ ..] if is_punct(sign, '-') => fragment_contents(rest),
        _ => tokens.to_vec(),
    };
    let is_number = match &unsigned[..] {
        [TokenTree::Literal(literal)] => matches!(
            literal::parse(literal),
            Some((
                _,
                Unsigned::Integer(_) | Unsigned::Float(_) | Unsigned::Byte(_) | Unsigned::Char(_)
            ))
        ),
        [word] => is_ident(word, "true") || is_ident(word, "false"),
        _ => false,
    };
    is_number.then(|| LiteralValue::Number(to_stream(tokens)))
}
