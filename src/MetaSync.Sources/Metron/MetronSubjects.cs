using MetaSync.Clients.Metron;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>Finds a creator, character, team, arc or publisher, with the ids that Metron gives it elsewhere.</summary>
internal sealed class MetronSubjects(MetronClient client)
{
    public async Task<Answer> FindAsync(ExternalId id, CancellationToken token)
    {
        var number = id.Source is SourceNames.Metron ? id.Value.AsInteger() : await OwnIdAsync(id, token).Translated();
        return number is { } own && await GetAsync(id.Kind, own, token).Translated() is { } subject
            ? Answer.None with
            {
                Subjects =
                [
                    new(MetronRecords.Id(id.Kind, own), subject.Name)
                    {
                        Links = MetronRecords.Links(id.Kind, subject.ComicVineId, subject.GcdId),
                    },
                ],
            }
            : Answer.None;
    }

    private async Task<int?> OwnIdAsync(ExternalId id, CancellationToken token)
    {
        var number = id.Value.AsInteger();
        var filter =
            id.Source is SourceNames.Gcd ? new PublisherFilter { GcdId = number } : new() { ComicVineId = number };
        var list = id.Kind switch
        {
            IdKind.Creator => client.Creators(filter),
            IdKind.Character => client.Characters(filter),
            IdKind.Team => client.Teams(filter),
            IdKind.Arc => client.Arcs(filter),
            _ => client.Publishers(filter),
        };
        return await list.PageAsync(1, token) is { Total: 1, Results: [var only] } ? only.Id : null;
    }

    private async Task<Subject?> GetAsync(IdKind kind, int id, CancellationToken token) =>
        kind switch
        {
            IdKind.Creator => await client.GetCreatorAsync(id, token),
            IdKind.Character => await client.GetCharacterAsync(id, token),
            IdKind.Team => await client.GetTeamAsync(id, token),
            IdKind.Arc => await client.GetArcAsync(id, token),
            _ => await client.GetPublisherAsync(id, token),
        };
}
