using System.Runtime.CompilerServices;
using MetaSync.Clients.OpenLibrary;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.OpenLibrary;

/// <summary>Finds what ids name: editions in batches, and works and authors one at a time.</summary>
internal sealed class OpenLibraryLookup(OpenLibraryClient client)
{
    private readonly Dictionary<string, string?> _authorNames = [];

    public static bool Knows(ExternalId id) =>
        id is { Source: SourceNames.OpenLibrary or SourceNames.Isbn, IsProvisional: false };

    /// <summary>One answer for each id, each as soon as it is known.</summary>
    public async IAsyncEnumerable<(ExternalId Id, Answer Answer)> FindAsync(
        IReadOnlyList<ExternalId> ids,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var missing = ids.Where(id => id.Kind is IdKind.Issue).ToList();
        bool? isBatchSound = null;

        // Older editions are filed under the ten-digit form alone.
        foreach (var spell in new Func<ExternalId, string?>[] { id => id.Value, ShortIsbn })
        {
            var keys = missing.Where(id => spell(id) is not null).ToDictionary(id => spell(id)!);
            var found = await client.FindSummariesAsync(keys.Keys, token).Translated();
            isBatchSound ??= found.Count > 0;
            foreach (var (key, summary) in found)
            {
                missing.Remove(keys[key]);
                yield return (keys[key], OpenLibraryRecords.ToAnswer(summary).FoundBy(keys[key]));
            }
        }

        // A batch that fails inside Open Library is empty, so only a first that found something shows what is absent.
        // An id of its own is asked for in any case, since it may have been merged.
        foreach (var id in missing.Concat(ids.Where(id => id.Kind is not IdKind.Issue)))
        {
            yield return (id, id.IsCode && isBatchSound is true ? Answer.None : await WholeAsync(id, token));
        }
    }

    /// <summary>One request for the editions together, and one for each work.</summary>
    public async Task<Answer> DescribeAsync(IReadOnlyList<ExternalId> ids, CancellationToken token)
    {
        var keys = ids.Where(id => id.Kind is IdKind.Issue).Select(id => id.Value);
        var editions = await client.FindEditionsAsync(keys, token).Translated();
        var answers = new List<Answer>();
        foreach (var id in ids)
        {
            answers.Add(
                editions.TryGetValue(id.Value, out var edition)
                    ? (await WithWorkAsync(edition, token)).FoundBy(id)
                    : await WholeAsync(id, token)
            );
        }

        return Answer.Of(answers);
    }

    private static string? ShortIsbn(ExternalId id) => id.IsCode ? Barcodes.ShortIsbn(id) : null;

    private async Task<Answer> WholeAsync(ExternalId id, CancellationToken token)
    {
        var answer = id.Kind switch
        {
            IdKind.Issue => await EditionAsync(id, token) is { } edition ? await WithWorkAsync(edition, token) : null,
            IdKind.Series => await WorkAsync(id.Value, token) is { } work ? new([work], []) : null,
            _ => await AuthorAsync(id.Value, token) is { } author ? Answer.None with { Subjects = [author] } : null,
        };
        return answer?.FoundBy(id) ?? Answer.None with { Gone = id.IsCode ? [] : [id] };
    }

    private Task<Edition?> EditionAsync(ExternalId id, CancellationToken token) =>
        (
            id.IsCode ? client.GetEditionByIsbnAsync(id.Value, token) : client.GetEditionAsync(id.Value, token)
        ).Translated();

    /// <summary>An edition's own list of authors may hold its translator, so the work's comes first.</summary>
    private async Task<Answer> WithWorkAsync(Edition edition, CancellationToken token)
    {
        foreach (var author in edition.Authors.Where(author => author is { Id: not null, Name: not null }))
        {
            _authorNames[author.Id!] = author.Name;
        }

        var workId = OpenLibraryRecords.Id(edition.Works is [var key, ..] ? key : null, IdKind.Series);
        var work = workId is null ? null : await WorkAsync(workId.Value, token);
        IEnumerable<string?> authors = work?.Metadata?.List(Field.Writer) is [_, ..] writers
            ? writers
            : await NamesAsync(edition.Authors, token);
        return OpenLibraryRecords.ToAnswer(edition, work, authors);
    }

    private async Task<SourceSeries?> WorkAsync(string id, CancellationToken token) =>
        await client.GetWorkAsync(id, token).Translated() is { } work
            ? OpenLibraryRecords.ToSeries(work, await NamesAsync(work.Authors, token))
            : null;

    private async Task<SourceSubject?> AuthorAsync(string id, CancellationToken token) =>
        await client.GetAuthorAsync(id, token).Translated() is { } author ? OpenLibraryRecords.ToSubject(author) : null;

    /// <summary>An anthology may list a hundred, each of whom would cost a request.</summary>
    private async Task<IReadOnlyList<string?>> NamesAsync(IEnumerable<AuthorLink> authors, CancellationToken token)
    {
        const int mostAuthors = 10;
        var names = new List<string?>();
        foreach (var id in authors.Select(author => author.Id).OfType<string>().Take(mostAuthors))
        {
            if (!_authorNames.TryGetValue(id, out var name))
            {
                _authorNames[id] = name = (await AuthorAsync(id, token))?.Name;
            }

            names.Add(name);
        }

        return names;
    }
}
