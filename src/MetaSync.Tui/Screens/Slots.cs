using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Reading;
using MetaSync.Core.Querying;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens;

/// <summary>What screens need of an issue of a run or a list.</summary>
internal static class Slots
{
    public static string Describe(this Texts texts, Slot slot) =>
        slot switch
        {
            { Progress: var (page, pages, _) } => texts[Word.AtPage, page, pages],
            { State: SlotState.Missing, IsWished: true } => texts[Word.Wished],
            _ => texts.Of(slot.State),
        };

    /// <summary>Its book; or its issue, where it has no file.</summary>
    public static Selection? Selection(this Slot? slot) =>
        slot?.Book is { } book ? Catalog.Reading.Selection.Of(Query.OfBooks([book.Id]))
        : slot?.Entry.IssueIds().FirstOrDefault() is { } issue ? new(null, [issue])
        : null;
}
