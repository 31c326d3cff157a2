using MetaSync.Catalog.Collecting;
using MetaSync.Core.Matching;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens;

/// <summary>How a book's or an issue's state looks, on every screen alike.</summary>
internal static class Inks
{
    public static Ink Of(BookStatus status) =>
        status switch
        {
            BookStatus.Review => Ink.Warning,
            BookStatus.Unreadable or BookStatus.Missing or BookStatus.Unavailable => Ink.Bad,
            BookStatus.Ignored => Ink.Dim,
            _ => Ink.Plain,
        };

    public static Ink Of(Slot slot) =>
        slot.State switch
        {
            SlotState.Read => Ink.Good,
            SlotState.Owned => Ink.Plain,
            _ => Ink.Dim,
        };

    public static string Describe(this Texts texts, Slot slot) =>
        slot switch
        {
            { Progress: var (page, pages, _) } => texts[Word.AtPage, page, pages],
            { State: SlotState.Missing, IsWished: true } => texts[Word.Wished],
            _ => texts.Of(slot.State),
        };

    /// <summary>Its book; or its issue, where it has no file.</summary>
    public static Catalog.Reading.Selection? Selection(this Slot? slot) =>
        slot?.Book is { } book ? Catalog.Reading.Selection.Of(Core.Querying.Query.OfBooks([book.Id]))
        : slot?.Entry.IssueIds().FirstOrDefault() is { } issue ? new(null, [issue])
        : null;
}
