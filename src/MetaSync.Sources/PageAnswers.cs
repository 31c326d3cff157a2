using MetaSync.Clients;
using MetaSync.Core.Sources;

namespace MetaSync.Sources;

/// <summary>Turns the pages of a client's lists into answers.</summary>
internal static class PageAnswers
{
    /// <summary>Some rows, with what their page says of the whole list.</summary>
    public static Answer On<T>(this Answer rows, Page<T> page) =>
        rows with
        {
            Total = page.Total,
            HasMore = page.HasMore,
            ServedAt = page.ServedAt,
        };

    public static IAsyncEnumerable<Answer> Answers<T>(
        this Listing<T> list,
        Func<Page<T>, Answer> toAnswer,
        CancellationToken token
    ) => list.PagesAsync(token).Translated(token).Select(toAnswer);
}
