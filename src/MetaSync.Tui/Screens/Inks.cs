using MetaSync.Catalog.Collecting;
using MetaSync.Core.Matching;
using MetaSync.Tui.Frame;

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
}
