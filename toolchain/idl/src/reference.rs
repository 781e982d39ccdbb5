//! A program's reference: the accounts with their byte offsets, the instructions, events and errors.

use std::fmt::Write;

use anchor_lang_idl::types::{
    Idl, IdlArrayLen, IdlDefinedFields, IdlField, IdlInstructionAccountItem, IdlType, IdlTypeDef,
    IdlTypeDefTy,
};
use anyhow::{Context, Result, bail};

pub fn page(idl: &Idl, mut page: String) -> Result<String> {
    accounts(idl, &mut page)?;
    instructions(idl, &mut page)?;
    events(idl, &mut page)?;
    types(idl, &mut page)?;
    writeln!(page, "\n## Errors\n\n| Code | Name | Message |\n|---|---|---|")?;
    for error in &idl.errors {
        writeln!(
            page,
            "| {} | `{}` | {} |",
            error.code,
            error.name,
            error.msg.as_deref().unwrap_or("")
        )?;
    }
    Ok(page)
}

fn accounts(idl: &Idl, page: &mut String) -> Result<()> {
    if !idl.accounts.is_empty() {
        writeln!(page, "\n## Accounts")?;
    }
    for account in &idl.accounts {
        let definition = find(idl, &account.name)?;
        let (mut rows, mut offset) = (String::new(), account.discriminator.len());
        for field in fields(definition) {
            writeln!(
                rows,
                "| {offset} | `{}` | {} | {} |",
                field.name,
                name(&field.ty),
                field.docs.join(" ")
            )?;
            offset += size(idl, &field.ty)?;
        }
        writeln!(page, "\n### {}\n\n{}\n", account.name, definition.docs.join("\n"))?;
        writeln!(page, "`{}`, {offset} bytes.\n", hex(&account.discriminator))?;
        write!(page, "| Offset | Field | Type | |\n|---|---|---|---|\n{rows}")?;
    }
    Ok(())
}

fn instructions(idl: &Idl, page: &mut String) -> Result<()> {
    writeln!(
        page,
        "\n## Instructions\n\nAccounts are in order: (s) signs, (w) is written. An instruction that transfers tokens"
    )?;
    writeln!(page, "passes any further accounts to the mint's transfer hook.")?;
    for instruction in &idl.instructions {
        let accounts = instruction.accounts.iter().map(|item| match item {
            IdlInstructionAccountItem::Single(account) => {
                let marks = ["", " (w)", " (s)", " (s, w)"]
                    [usize::from(account.signer) * 2 + usize::from(account.writable)];
                let optional = if account.optional { " (optional)" } else { "" };
                Ok(format!("`{}`{marks}{optional}", account.name))
            }
            IdlInstructionAccountItem::Composite(group) => {
                bail!("{} is a group of accounts", group.name)
            }
        });
        writeln!(page, "\n### {}\n\n{}\n", instruction.name, instruction.docs.join(" "))?;
        writeln!(
            page,
            "- Data: `{}`{}",
            hex(&instruction.discriminator),
            list(&instruction.args, ", ")
        )?;
        writeln!(page, "- Accounts: {}", accounts.collect::<Result<Vec<_>>>()?.join(", "))?;
        if let Some(returned) = &instruction.returns {
            writeln!(page, "- Returns: {}", name(returned))?;
        }
    }
    Ok(())
}

fn events(idl: &Idl, page: &mut String) -> Result<()> {
    writeln!(
        page,
        "\n## Events\n\nAn event is an inner instruction to the program, whose data is `e445a52e51cb9a1d`, the"
    )?;
    writeln!(
        page,
        "discriminator and the fields. Trust it only in a transaction that succeeded.\n"
    )?;
    writeln!(page, "| Event | Discriminator | Fields |\n|---|---|---|")?;
    for event in &idl.events {
        let fields = list(fields(find(idl, &event.name)?), "");
        writeln!(page, "| `{}` | `{}` | {fields} |", event.name, hex(&event.discriminator))?;
    }
    Ok(())
}

fn types(idl: &Idl, page: &mut String) -> Result<()> {
    writeln!(page, "\n## Types\n\n| Type | Fields, or variants from 0 | |\n|---|---|---|")?;
    let shown: Vec<_> = idl
        .accounts
        .iter()
        .map(|it| &it.name)
        .chain(idl.events.iter().map(|it| &it.name))
        .collect();
    for definition in idl.types.iter().filter(|it| !shown.contains(&&it.name)) {
        let parts = match &definition.ty {
            IdlTypeDefTy::Enum { variants } => {
                let variants = variants.iter().map(|variant| match &variant.fields {
                    Some(IdlDefinedFields::Tuple(types)) => {
                        format!(
                            "`{}`({})",
                            variant.name,
                            types.iter().map(name).collect::<Vec<_>>().join(", ")
                        )
                    }
                    _ => format!("`{}`", variant.name),
                });
                variants.collect::<Vec<_>>().join(", ")
            }
            _ => list(fields(definition), ""),
        };
        writeln!(page, "| `{}` | {parts} | {} |", definition.name, definition.docs.join(" "))?;
    }
    Ok(())
}

fn find<'a>(idl: &'a Idl, name: &str) -> Result<&'a IdlTypeDef> {
    idl.types
        .iter()
        .find(|it| it.name == name)
        .with_context(|| format!("the IDL has no type {name}"))
}

fn fields(definition: &IdlTypeDef) -> &[IdlField] {
    match &definition.ty {
        IdlTypeDefTy::Struct { fields: Some(IdlDefinedFields::Named(fields)) } => fields,
        _ => &[],
    }
}

/// The fields and their types, after `lead` if there are any.
fn list(fields: &[IdlField], lead: &str) -> String {
    let fields: Vec<_> =
        fields.iter().map(|field| format!("`{}` {}", field.name, name(&field.ty))).collect();
    if fields.is_empty() { String::new() } else { format!("{lead}{}", fields.join(", ")) }
}

fn name(ty: &IdlType) -> String {
    match ty {
        IdlType::Defined { name, .. } => name.clone(),
        IdlType::Vec(inner) => format!("list of {}", name(inner)),
        IdlType::Option(inner) => format!("optional {}", name(inner)),
        IdlType::Array(inner, IdlArrayLen::Value(length)) => format!("{length} × {}", name(inner)),
        simple => format!("{simple:?}").to_lowercase(),
    }
}

/// No account has padding that its fields do not spell out.
fn size(idl: &Idl, ty: &IdlType) -> Result<usize> {
    Ok(match ty {
        IdlType::U8 => 1,
        IdlType::U64 => 8,
        IdlType::U128 => 16,
        IdlType::Pubkey => 32,
        IdlType::Array(inner, IdlArrayLen::Value(length)) => length * size(idl, inner)?,
        IdlType::Defined { name, .. } => match find(idl, name)? {
            IdlTypeDef { ty: IdlTypeDefTy::Enum { variants }, .. }
                if variants.iter().all(|it| it.fields.is_none()) =>
            {
                1
            }
            IdlTypeDef { ty: IdlTypeDefTy::Enum { .. }, .. } => bail!("{name} has no fixed size"),
            definition => {
                fields(definition).iter().map(|field| size(idl, &field.ty)).sum::<Result<_>>()?
            }
        },
        other => bail!("{other:?} has no fixed size"),
    })
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
