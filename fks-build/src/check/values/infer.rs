//! The type of a map's values, where they make it plain.

use fks_core::generate::{Integer, IntegerType};

use super::data::describe_object;
use crate::check::{Report, scalar};
use crate::read::Value;
use crate::rust::{self, Type};
use crate::settings::VALUE_TYPE;

/// What some values say about their type.
#[derive(Clone, PartialEq)]
enum Evidence<'a> {
    /// The elements of an empty list say nothing.
    None,
    Named(&'a str),
    /// The least and the greatest of integers with no suffix.
    Integers(Integer, Integer, Origin),
    List(Box<Evidence<'a>>),
    Tuple(Vec<Evidence<'a>>),
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    /// In Rust `1` is no `f64`.
    Code,
    /// JSON has one kind of number.
    Data,
    /// Unsigned.
    Hex,
}

/// How to take YAML that has no quotes.
#[derive(Clone, Copy)]
enum Unquoted {
    AsItLooks,
    AsText,
}

/// The type of all of `values`, which is `&str` if there are none. `None` comes with an error in
/// the report.
pub(super) fn value_type(values: &[Value], report: &mut Report) -> Option<Type> {
    if let Some(entry) = values.iter().position(has_yaml_infinity) {
        let message = format!(
            "YAML has `.inf` and `.nan` as numbers, but a table's numbers are finite, so the values \
             were read as text; confirm that with {VALUE_TYPE}"
        );
        report.log.warning(report.line(entry), message);
    }
    // Among words, `1.0` and `true` are words too.
    combine(values, Unquoted::AsItLooks, report)
        .or_else(|_| combine(values, Unquoted::AsText, report))
        .map_err(|(entry, message)| report.error(entry, message))
        .ok()
}

/// `Err` has the first entry whose value is at fault, and a message.
fn combine(values: &[Value], unquoted: Unquoted, report: &Report) -> Result<Type, (usize, String)> {
    let mut all = Evidence::None;
    for (entry, value) in values.iter().enumerate() {
        let found = evidence(value, unquoted).ok_or_else(|| (entry, why_unknown(value)))?;
        all = all.merge(found).ok_or_else(|| {
            let first = report.place(0);
            (
                entry,
                format!("this value and that of {first} seem to differ in type; give {VALUE_TYPE}"),
            )
        })?;
    }
    Ok(all.to_type())
}

/// The message for a value that says nothing of its type.
fn why_unknown(value: &Value) -> String {
    match value.elements().first().map_or(value, |first| &first.value) {
        Value::Object(members) => describe_object(members),
        missing if missing.is_null() => format!(
            "this value is empty or `null`; give {VALUE_TYPE} an `Option`, such as `Option<&str>`"
        ),
        _ => format!("the type of this value is not plain; give {VALUE_TYPE}"),
    }
}

impl Evidence<'_> {
    /// `None` if no type has both.
    fn merge(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::None, known) | (known, Self::None) => Some(known),
            (Self::Named(one), Self::Named(other)) => (one == other).then_some(Self::Named(one)),
            (Self::Integers(least, most, origin), Self::Integers(low, high, _)) => {
                Some(Self::Integers(least.min(low), most.max(high), origin))
            }
            (Self::Named(name), Self::Integers(.., origin))
            | (Self::Integers(.., origin), Self::Named(name)) => {
                let is_float = name == "f64" && origin == Origin::Data;
                (is_float || IntegerType::named(name).is_some()).then_some(Self::Named(name))
            }
            // A cell with one hexadecimal number is a list of one, if other cells have several.
            (Self::List(list), one @ Self::Integers(.., Origin::Hex))
            | (one @ Self::Integers(.., Origin::Hex), Self::List(list)) => {
                Some(Self::List(Box::new(list.merge(one)?)))
            }
            (Self::List(one), Self::List(other)) => Some(Self::List(Box::new(one.merge(*other)?))),
            (Self::Tuple(one), Self::Tuple(other)) if one.len() == other.len() => {
                let fields = std::iter::zip(one, other).map(|(one, other)| one.merge(other));
                fields.collect::<Option<_>>().map(Self::Tuple)
            }
            _ => None,
        }
    }

    fn to_type(&self) -> Type {
        Type::plain(match *self {
            Self::None => "&str",
            Self::Named(name) => name,
            Self::Integers(_, most, Origin::Hex) => scalar::unsigned_type(most).name(),
            // Rust's default type, or the next that is wide enough.
            Self::Integers(least, most, Origin::Code | Origin::Data) => {
                scalar::first_type_with(&["i32", "i64", "u64", "i128"], least, most).name()
            }
            Self::List(ref element) => return element.to_type().slice(),
            Self::Tuple(ref fields) => return Type::tuple(fields.iter().map(Self::to_type)),
        })
    }
}

fn evidence(value: &Value, unquoted: Unquoted) -> Option<Evidence<'_>> {
    let text = Evidence::Named("&str");
    match (value, unquoted) {
        (Value::Null | Value::Object(_), _) => None,
        (Value::Unquoted(_), _) if value.is_null() => None,
        (Value::Cell(_) | Value::String(_), _) | (Value::Unquoted(_), Unquoted::AsText) => {
            Some(text)
        }
        (Value::Unquoted(word), Unquoted::AsItLooks) => Some(yaml_scalar(word).unwrap_or(text)),
        (Value::Bool(_), _) => Some(Evidence::Named("bool")),
        (Value::Number(number) | Value::PrefixedInteger(number), _) => {
            number_literal(number, Origin::Data)
        }
        (Value::Hex(text), _) => {
            let numbers = scalar::hex_numbers(text).ok()?;
            let most = Integer::from(*numbers.iter().max()?);
            match (numbers.len(), Evidence::Integers(most, most, Origin::Hex)) {
                (1, only) => Some(only),
                (_, several) => Some(Evidence::List(Box::new(several))),
            }
        }
        (Value::List(elements), _) => {
            let all = elements.iter().try_fold(Evidence::None, |all, node| {
                all.merge(evidence(&node.value, unquoted)?)
            });
            Some(Evidence::List(Box::new(all?)))
        }
        (Value::Tuple(fields), _) => {
            let fields = fields.iter().map(|field| evidence(field, unquoted));
            fields.collect::<Option<_>>().map(Evidence::Tuple)
        }
        (Value::Code(code), _) => expression(code),
    }
}

/// A truth or a number, as YAML 1.2 has them. `no` is Norway, and `007` keeps its zeros.
fn yaml_scalar(word: &str) -> Option<Evidence<'_>> {
    match word.as_bytes() {
        b"true" | b"True" | b"TRUE" | b"false" | b"False" | b"FALSE" => {
            Some(Evidence::Named("bool"))
        }
        [b'0', b'0'..=b'9' | b'b' | b'X', ..] => None,
        // Only a decimal number takes a sign, so `-0x1F` is text.
        [b'+' | b'-', b'0', b'b' | b'o' | b'x' | b'X', ..] => None,
        _ if word.contains(['_', 'i', 'u']) => None,
        _ => number_literal(word, Origin::Data).filter(|found| {
            matches!(found, Evidence::Integers(..)) || word.parse::<f64>().is_ok_and(f64::is_finite)
        }),
    }
}

/// Whether `value` is or holds one of YAML's `.inf`, `-.inf` and `.nan`.
fn has_yaml_infinity(value: &Value) -> bool {
    match value {
        Value::Unquoted(word) => matches!(
            word.trim_start_matches(['+', '-']),
            ".inf" | ".Inf" | ".INF" | ".nan" | ".NaN" | ".NAN"
        ),
        Value::Tuple(fields) => fields.iter().any(has_yaml_infinity),
        other => (other.elements().iter()).any(|node| has_yaml_infinity(&node.value)),
    }
}

fn expression(code: &str) -> Option<Evidence<'_>> {
    if let Some(fields) = rust::tuple_fields(code) {
        let fields = fields.into_iter().map(expression);
        return fields.collect::<Option<_>>().map(Evidence::Tuple);
    }
    let name = match code.as_bytes() {
        b"true" | b"false" => "bool",
        [b'"', .., b'"'] | [b'r', b'"' | b'#', .., b'"' | b'#'] => "&str",
        [b'b', b'"', .., b'"'] => "&[u8]",
        [b'\'', .., b'\''] => "char",
        [b'b', b'\'', .., b'\''] => "u8",
        [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => return number_literal(code, Origin::Code),
        _ => constructed_type(code)?,
    };
    Some(Evidence::Named(name))
}

fn number_literal(text: &str, origin: Origin) -> Option<Evidence<'_>> {
    if let Ok(integer) = scalar::any_integer(text) {
        return Some(Evidence::Integers(integer, integer, origin));
    }
    // An `f` may be a digit, as in `0xffu8`.
    let suffix_start = text.find(['i', 'u']).or_else(|| text.rfind('f'));
    let (digits, suffix) = text.split_at(suffix_start.unwrap_or(text.len()));
    let is_float = digits.replace('_', "").parse::<f64>().is_ok();
    match suffix {
        "" => (is_float && digits.contains(['.', 'e', 'E'])).then_some("f64"),
        "f32" | "f64" => is_float.then_some(suffix),
        _ => (scalar::any_integer(digits).ok())
            .and(IntegerType::named(suffix))
            .map(IntegerType::name),
    }
    .map(Evidence::Named)
}

/// `Op` of `Op::Plus`, `Op::Shift(2)` or `Op::Range { closed: true }`, and `geo::Point` of
/// `geo::Point { x: 1 }` or `geo::Point(1)`.
fn constructed_type(code: &str) -> Option<&str> {
    let path = match code.as_bytes() {
        [.., b')' | b'}'] => code[..code.find(['(', '{'])?].trim_end(),
        _ => code,
    };
    let mut segments = path.rsplit("::").map(str::trim);
    let (last, owner) = (segments.next()?, segments.next().unwrap_or_default());
    let is_capital = |word: &str| word.starts_with(char::is_uppercase);
    let is_generic = matches!(
        (owner, last),
        ("Option" | "Result", _) | ("", "Some" | "Ok" | "Err")
    );
    if !rust::is_path(&rust::compact_path(path)) || !is_capital(last) || is_generic {
        return None;
    }
    if is_capital(owner) {
        return path.rsplit_once("::").map(|(owner, _)| owner.trim_end());
    }
    // `Point(1).x()` is no `Point`.
    rust::is_one_group(code[path.len()..].trim_start()).then_some(path)
}
