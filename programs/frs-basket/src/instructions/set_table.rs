use anchor_lang::prelude::*;

use crate::{Basket, BasketError, events::BasketTableSet};

const LOOKUP_TABLE_PROGRAM: Pubkey = pubkey!("AddressLookupTab1e1111111111111111111111111");
/// A table's addresses follow this many bytes.
const HEADER: usize = 56;

#[event_cpi]
#[derive(Accounts)]
pub struct SetTable<'info> {
    #[account(mut)]
    pub basket: AccountLoader<'info, Basket>,
    /// CHECK: read by the handler.
    #[account(owner = LOOKUP_TABLE_PROGRAM @ BasketError::UnfitTable)]
    pub table: UncheckedAccount<'info>,
}

/// The program never reads the table again. It checks it so that nobody can name a useless one.
pub(crate) fn handle(ctx: Context<SetTable>) -> Result<()> {
    let SetTable { basket, table, event_authority, .. } = &*ctx.accounts;
    let header = {
        let (mut state, data) = (basket.load_mut()?, table.try_borrow_data()?);
        require!(state.table == Pubkey::default(), BasketError::TableAlreadySet);

        let (header, addresses) =
            data.split_first_chunk::<HEADER>().ok_or(BasketError::UnfitTable)?;
        let holds =
            |key: &Pubkey| addresses.chunks_exact(size_of::<Pubkey>()).any(|it| it == key.as_ref());
        require!(
            is_frozen(header)
                && state.shared_accounts(basket.key(), event_authority.key()).iter().all(holds),
            BasketError::UnfitTable
        );
        state.table = table.key();
        state.next_header()?
    };
    emit_cpi!(BasketTableSet { header, table: table.key() });
    Ok(())
}

/// Its kind is 1, it is never deactivated, and after the 9 bytes of its last extension it has no
/// authority. So it can neither change nor close.
fn is_frozen(header: &[u8; HEADER]) -> bool {
    matches!(
        header,
        [1, 0, 0, 0, 255, 255, 255, 255, 255, 255, 255, 255, _, _, _, _, _, _, _, _, _, 0, ..]
    )
}
