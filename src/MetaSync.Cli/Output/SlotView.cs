using System.Text.Json.Nodes;
using MetaSync.Catalog.Collecting;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Output;

/// <summary>An issue of a run or a list, which may have no file.</summary>
internal static class SlotView
{
    public static JsonObject ToJson(this Slot slot) =>
        new()
        {
            ["state"] = slot.State.Name(),
            ["series"] = slot.Entry.Series,
            ["seriesYear"] = slot.Entry.SeriesYear,
            ["volume"] = slot.IsVolume ? slot.Entry.Number?.ToString() : null,
            ["number"] = slot.IsVolume ? null : slot.Entry.Number?.ToString(),
            ["year"] = slot.Entry.CoverDate?.Year,
            ["coverDate"] = slot.Entry.CoverDate?.ToString(),
            ["storeDate"] = slot.StoreDate?.ToString(),
            ["ids"] = slot.Entry.Ids.Where(id => id.Kind is IdKind.Issue).ToJson(),
            ["book"] = slot.Book is { } book ? $"{book.Id}" : null,
            ["path"] = slot.Book?.Path,
            ["owned"] = slot.IsOwned,
            ["read"] = slot.IsRead,
            ["wished"] = slot.IsWished,
            ["progress"] = ReadingView.ToJson(slot.Progress),
        };

    /// <summary>Its state, with what else there is to know in a few words.</summary>
    public static string Describe(this Slot slot) =>
        slot switch
        {
            { Progress: var (page, pages, _) } => $"page {page} of {pages}",
            { IsRead: true } => slot.IsOwned ? "read" : "read, not owned",
            { Book: not null } => "owned",
            { IsInPrint: true } => "owned in print",
            { Rivals: > 0 } => $"missing ({slot.Rivals} books fit)",
            _ => slot.IsWished ? "missing, wished for" : "missing",
        };
}
