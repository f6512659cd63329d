//! One key: a literal, or an array or a tuple of literals.

mod builtin;
mod mistake;

use fks_core::generate::{Integer, IntegerType, Key};
use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::literal::{self, Unsigned};
use super::tokens::{MAX_DEPTH, as_group, comma_separated, is_ident, is_punct, to_stream, to_vec};
use super::{Errors, Location};

/// A key, and an expression for it that keeps the user's suffixes and spans for rustc to check.
pub(crate) struct ParsedKey {
    pub(crate) key: Key,
    /// `None` for a string literal, which is stored as bytes and needs no expression unless in a tuple.
    pub(crate) expression: Option<TokenStream>,
}

/// Parses all of `tokens` as a key. `fallback` stands for them if there are none.
pub(crate) fn parse(
    tokens: &[TokenTree],
    fallback: Span,
    errors: &mut Errors,
) -> Option<ParsedKey> {
    Parser {
        errors,
        depth: 0,
        takes_constants: false,
    }
    .key(tokens, fallback)
}

/// Why some tokens gave no [`ParsedKey`].
pub(crate) enum NoLiteral {
    /// They are an expression whose value only the compiler can know.
    Constant,
    /// They have been reported.
    Mistake,
}

/// Parses a key that may be a constant.
pub(crate) fn parse_or_defer(
    tokens: &[TokenTree],
    fallback: Span,
    errors: &mut Errors,
) -> Result<ParsedKey, NoLiteral> {
    let before = errors.len();
    let parsed = Parser {
        errors,
        depth: 0,
        takes_constants: true,
    }
    .key(tokens, fallback);
    parsed.ok_or(match errors.len() == before {
        true => NoLiteral::Constant,
        false => NoLiteral::Mistake,
    })
}

struct Parser<'a> {
    errors: &'a mut Errors,
    depth: usize,
    /// Whether an expression that is no literal is left to the compiler, and not reported.
    takes_constants: bool,
}

impl Parser<'_> {
    fn key(&mut self, tokens: &[TokenTree], fallback: Span) -> Option<ParsedKey> {
        match tokens {
            [TokenTree::Literal(literal)] => self.literal(literal),
            [TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => self.group(group),
            [word] if is_ident(word, "true") || is_ident(word, "false") => Some(typed_key(
                Key::Bool(is_ident(word, "true")),
                to_stream(tokens),
            )),
            [TokenTree::Punct(sign), operand @ ..] if matches!(sign.as_char(), '-' | '*' | '&') => {
                let inner = self.nested(operand, sign.span())?;
                let result = apply_prefix(&tokens[0], inner);
                result.or_else(|| self.fail(Location::of(tokens, fallback), PREFIX))
            }
            [path @ .., bang, TokenTree::Group(input)] if is_punct(bang, '!') && is_path(path) => {
                match builtin::standard_name(path).as_deref() {
                    Some("concat") => self.concat(input),
                    Some("stringify") => self.stringify(input),
                    None if builtin::has_standard_name(path) => {
                        self.defer(Location::of(tokens, fallback), OWN_MACRO)
                    }
                    _ => self.defer(Location::of(tokens, fallback), OTHER_MACRO),
                }
            }
            _ => match mistake::diagnose(tokens, fallback) {
                Some((location, message)) => self.fail(location, message),
                None => self.defer(Location::of(tokens, fallback), NOT_A_LITERAL),
            },
        }
    }

    fn nested(&mut self, tokens: &[TokenTree], fallback: Span) -> Option<ParsedKey> {
        if self.depth == MAX_DEPTH {
            return self.fail(
                fallback,
                format!("a key nests at most {MAX_DEPTH} deep; flatten it"),
            );
        }
        self.depth += 1;
        let parsed = self.key(tokens, fallback);
        self.depth -= 1;
        parsed
    }

    fn literal(&mut self, literal: &Literal) -> Option<ParsedKey> {
        // Most keys are strings that stand as written, and a large table has a million of them.
        let mut source = literal.to_string();
        if let [b'"', .., b'"'] = source.as_bytes()
            && !source.as_bytes().contains(&b'\\')
            && !source.as_bytes().contains(&b'\r')
        {
            source.pop();
            source.remove(0);
            return Some(string_key(Key::Str(source)));
        }
        let span = literal.span();
        let Some((sign, unsigned)) = literal::parse(literal) else {
            return self.fail(span, OTHER_LITERAL);
        };
        let suffix = unsigned.suffix();
        let key = match &unsigned {
            Unsigned::Integer(number)
                if suffix.is_empty() || IntegerType::named(suffix).is_some() =>
            {
                let integer = (number.value()).and_then(|value| Integer::new(sign == "-", value));
                Key::Integer(integer.or_else(|| self.fail(span, HUGE_INTEGER))?)
            }
            Unsigned::Float(_) => return self.fail(span, FLOAT),
            Unsigned::Integer(_) if suffix.starts_with('f') => return self.fail(span, FLOAT),
            _ if !suffix.is_empty() => {
                return self.fail(span, format!("unknown suffix `{suffix}`; remove it"));
            }
            Unsigned::String(string) => return Some(string_key(Key::Str(string.value().into()))),
            Unsigned::ByteString(bytes) => {
                return Some(string_key(Key::Bytes(bytes.value().into())));
            }
            Unsigned::Byte(byte) => Key::Integer(Integer::from(u128::from(byte.value()))),
            Unsigned::Char(character) => Key::Char(character.value()),
            _ => return self.fail(span, OTHER_LITERAL),
        };
        Some(typed_key(key, quote!(#literal)))
    }

    fn group(&mut self, group: &Group) -> Option<ParsedKey> {
        let (inside, span) = (to_vec(group.stream()), group.span());
        let has_comma = inside.iter().any(|token| is_punct(token, ','));
        match group.delimiter() {
            Delimiter::Bracket => self.array(&inside, span),
            Delimiter::Parenthesis if has_comma || inside.is_empty() => self.tuple(&inside, span),
            _ => self.nested(&inside, span),
        }
    }

    /// Its elements count as bytes if they could be such.
    fn array(&mut self, inside: &[TokenTree], span: Span) -> Option<ParsedKey> {
        if inside.iter().any(|token| is_punct(token, ';')) {
            return self.fail(span, "an array key has no short form; list its elements");
        }
        let (mut are_bytes, mut expressions) = (true, Vec::new());
        let integers = self.comma_list(inside, |parser, tokens| {
            let element = parser.nested(tokens, span)?;
            let Key::Integer(value) = element.key else {
                return parser.fail(Location::of(tokens, span), NOT_AN_INTEGER);
            };
            are_bytes &= value.bits() <= 255 && matches!(suffix_of(&element), None | Some("u8"));
            expressions.push(element.expression);
            Some(value)
        })?;
        let key = match are_bytes {
            true => Key::Array(integers.iter().map(|byte| byte.bits() as u8).collect()),
            false => Key::IntegerArray(integers),
        };
        // As the macro's own brackets, they keep Clippy from asking for `b"a"` in place of `[b'a']`.
        let span = Span::call_site().located_at(span);
        Some(typed_key(key, quote_spanned!(span=> [#(#expressions),*])))
    }

    fn tuple(&mut self, inside: &[TokenTree], span: Span) -> Option<ParsedKey> {
        let fields = self.comma_list(inside, |parser, tokens| parser.nested(tokens, span))?;
        let expressions: Vec<_> = fields
            .iter()
            .map(|field| field.to_expression(span))
            .collect();
        let key = Key::Tuple(fields.into_iter().map(|field| field.key).collect());
        Some(typed_key(key, quote_spanned!(span=> (#(#expressions,)*))))
    }

    /// Parses every run between commas, so that each mistake is reported.
    fn comma_list<T>(
        &mut self,
        inside: &[TokenTree],
        mut parse: impl FnMut(&mut Self, &[TokenTree]) -> Option<T>,
    ) -> Option<Vec<T>> {
        let runs = comma_separated(inside);
        let results: Vec<_> = runs.into_iter().map(|run| parse(self, run)).collect();
        results.into_iter().collect()
    }

    /// Gives up on tokens whose value only the compiler can know.
    fn defer<T>(&mut self, location: impl Into<Location>, message: &str) -> Option<T> {
        match self.takes_constants {
            true => None,
            false => self.fail(location, message),
        }
    }

    fn fail<T>(&mut self, location: impl Into<Location>, message: impl Into<String>) -> Option<T> {
        self.errors.add(location, message);
        None
    }
}

impl ParsedKey {
    fn to_expression(&self, span: Span) -> TokenStream {
        let spanned = |mut literal: Literal| {
            literal.set_span(span);
            literal
        };
        match (&self.key, &self.expression) {
            (Key::Str(string), _) => TokenTree::from(spanned(Literal::string(string))).into(),
            (Key::Bytes(bytes), None) => {
                TokenTree::from(spanned(Literal::byte_string(bytes))).into()
            }
            (_, expression) => expression.clone().unwrap_or_default(),
        }
    }
}

/// `-1`, `*b"ab"` or `&[1, 2]`.
fn apply_prefix(sign: &TokenTree, inner: ParsedKey) -> Option<ParsedKey> {
    let operand = inner.expression;
    match inner.key {
        Key::Integer(value) if is_punct(sign, '-') && !value.is_negative() => {
            let negated = Integer::new(true, value.magnitude())?;
            Some(typed_key(Key::Integer(negated), quote!(#sign #operand)))
        }
        Key::Bytes(bytes) if is_punct(sign, '*') => Some(array_key(bytes, sign.span())),
        Key::Array(bytes) if is_punct(sign, '&') => {
            Some(typed_key(Key::Bytes(bytes), quote!(#sign #operand)))
        }
        Key::IntegerArray(integers) if is_punct(sign, '&') => Some(typed_key(
            Key::IntegerSlice(integers),
            quote!(#sign #operand),
        )),
        _ => None,
    }
}

fn string_key(key: Key) -> ParsedKey {
    ParsedKey {
        key,
        expression: None,
    }
}

fn typed_key(key: Key, expression: TokenStream) -> ParsedKey {
    ParsedKey {
        key,
        expression: Some(expression),
    }
}

fn array_key(bytes: Vec<u8>, span: Span) -> ParsedKey {
    let expression = quote_spanned!(span=> [#(#bytes),*]);
    typed_key(Key::Array(bytes), expression)
}

/// The type that an integer's suffix names.
fn suffix_of(parsed: &ParsedKey) -> Option<&'static str> {
    let TokenTree::Literal(literal) = parsed.expression.clone()?.into_iter().last()? else {
        return None;
    };
    IntegerType::named(literal::parse(&literal)?.1.suffix()).map(IntegerType::name)
}

fn is_path(tokens: &[TokenTree]) -> bool {
    let is_part = |token: &TokenTree| {
        matches!(token, TokenTree::Ident(_))
            || is_punct(token, ':')
            || as_group(token, Delimiter::None).is_some()
    };
    !tokens.is_empty() && tokens.iter().all(is_part)
}

const NOT_A_LITERAL: &str = "this must be a literal, because a macro cannot see the value of a constant \
    or an expression; write the literal here, or compute the keys in build.rs with `fks_build::Builder`";
const OTHER_MACRO: &str = "this must be a literal, and only `concat!` and `stringify!` can be expanded \
    here; write the literal, or compute the keys in build.rs with `fks_build::Builder`";
const OWN_MACRO: &str = "only the standard `concat!` and `stringify!` can be expanded here, and this \
    path may name another macro; write the name alone or after `core::`, or write the literal";
const OTHER_LITERAL: &str = "this kind of literal cannot be a key; use a string or a byte string";
const HUGE_INTEGER: &str = "no integer type holds this key; use a byte array";
const FLOAT: &str = "a float cannot be a key; use its bits or a scaled integer";
const NOT_AN_INTEGER: &str = "an array key holds integers; for other types use a tuple";
const PREFIX: &str = "this is no key; `-` goes before an integer of at most 2^127, `*` before a byte \
    string, and `&` before an array";

#[cfg(test)]
mod tests;
