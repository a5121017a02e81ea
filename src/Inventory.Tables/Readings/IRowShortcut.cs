namespace Inventory.Tables.Readings;

/// <summary>Takes rows of data from a <see cref="RowWalker"/> before they are looked at.</summary>
internal interface IRowShortcut
{
    /// <summary>Whether it has taken the cursor's row, which then counts as read.</summary>
    bool TryTake();

    /// <summary>Says that a title or new headings have passed, after which a row may mean something else.</summary>
    void Forget();
}
