using System.Globalization;
using System.Runtime.CompilerServices;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.ComicVine;

/// <summary>
/// Comic Vine's catalog. A list costs nothing until it is read. A <c>Get</c> gives null where there is no such record.
/// Any other trouble is a <see cref="ServiceException"/>.
/// </summary>
/// <param name="http">
/// The client of a <see cref="Pipeline"/> built for <see cref="ComicVineOptions.ToProfile"/>.
/// </param>
public sealed class ComicVineClient(HttpClient http)
{
    /// <summary>The most rows on a page, and the most ids that one filter is known to take.</summary>
    public const int PageSize = 100;

    private const string EntryFields = "id,name,deck,description,aliases,image,date_last_updated,site_detail_url";
    private const string IssueFields = $"{EntryFields},issue_number,cover_date,store_date,volume";
    private const string VolumeFields = $"{EntryFields},start_year,count_of_issues,publisher,first_issue,last_issue";
    private const string WholeIssue =
        $"{IssueFields},date_added,associated_images,person_credits,character_credits,team_credits,"
        + "location_credits,concept_credits,object_credits,story_arc_credits";

    private readonly IComicVineApi _api = RestService.ForGenerated<IComicVineApi>(
        http,
        ComicVineJson.Default.ForRefit()
    );

    /// <summary>Issues in the order of their ids, with titles and descriptions but no credits.</summary>
    public OffsetListing<Issue> Issues(IssueFilter? filter = null) =>
        new((offset, token) => _api.ListIssues(filter?.Spell(), IssueFields, offset, token));

    /// <summary>Volumes in the order of their ids.</summary>
    public OffsetListing<Volume> Volumes(ListFilter? filter = null) =>
        new((offset, token) => _api.ListVolumes(filter?.Spell(), VolumeFields, offset, token));

    /// <summary>
    /// The volumes with any of some words in their name, the most relevant first. There can be thousands, so stop
    /// reading when the rows no longer fit.
    /// </summary>
    public async IAsyncEnumerable<Page<Volume>> SearchVolumePagesAsync(
        string words,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var (number, rows) = (0, 0);
        Page<Volume> page;
        do
        {
            // A search ignores an offset, and `page=1` has given other results than no page.
            var call = _api.SearchVolumes(words, VolumeFields, ++number == 1 ? null : number, token);
            page = await Envelopes.PageAsync(call, rows);
            rows += page.Results.Count;
            yield return page;
        } while (page.HasMore);
    }

    /// <summary>An issue with its credits, characters, teams, places and arcs.</summary>
    public Task<Issue?> GetIssueAsync(int id, CancellationToken token = default) =>
        Envelopes.RecordAsync(_api.GetIssue(id, WholeIssue, token));

    /// <summary>A volume with the id and number of each of its issues, however many there are.</summary>
    public Task<Volume?> GetVolumeAsync(int id, CancellationToken token = default) =>
        Envelopes.RecordAsync(_api.GetVolume(id, $"{VolumeFields},issues", token));

    /// <summary>A creator.</summary>
    public Task<Subject?> GetPersonAsync(int id, CancellationToken token = default) =>
        GetSubjectAsync("person", 4040, id, EntryFields, token);

    /// <summary>A character, without its appearances.</summary>
    public Task<Subject?> GetCharacterAsync(int id, CancellationToken token = default) =>
        GetSubjectAsync("character", 4005, id, EntryFields, token);

    /// <summary>A team, without its members.</summary>
    public Task<Subject?> GetTeamAsync(int id, CancellationToken token = default) =>
        GetSubjectAsync("team", 4060, id, EntryFields, token);

    /// <summary>A story arc with its <see cref="Subject.Issues"/>.</summary>
    public Task<Subject?> GetStoryArcAsync(int id, CancellationToken token = default) =>
        GetSubjectAsync("story_arc", 4045, id, $"{EntryFields},issues", token);

    /// <summary>A publisher, without its volumes.</summary>
    public Task<Subject?> GetPublisherAsync(int id, CancellationToken token = default) =>
        GetSubjectAsync("publisher", 4010, id, EntryFields, token);

    /// <summary>A publisher with its <see cref="Subject.Volumes"/>, which no filter can find.</summary>
    public Task<Subject?> GetPublisherWithVolumesAsync(int id, CancellationToken token = default) =>
        GetSubjectAsync("publisher", 4010, id, "id,name,volumes", token);

    private Task<Subject?> GetSubjectAsync(string resource, int type, int id, string fields, CancellationToken token) =>
        Envelopes.RecordAsync(
            _api.GetSubject(resource, string.Create(CultureInfo.InvariantCulture, $"{type}-{id}"), fields, token)
        );
}
