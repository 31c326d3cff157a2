using MetaSync.Core.Sites;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Databases;

/// <summary>The sites, with what is wrong in their files, and what the last test or search of each has found.</summary>
internal sealed class ProvidersScreen : Screen
{
    private const int TicksBetweenLooks = 3;

    private readonly Dictionary<string, IReadOnlyList<Line>> _found = [];
    private readonly Grid<ProviderInfo> _providers;
    private readonly TextPane _details;
    private IReadOnlyList<ProviderProblem> _problems = [];
    private int _ticks;

    public ProvidersScreen(Desk desk)
        : base(desk)
    {
        _providers = new(
            desk,
            () => T[Word.Providers],
            () => "",
            new(Word.Blank, -1, provider => provider.Name),
            new(Word.Blank, 8, provider => T.Of(provider.Kind))
        )
        {
            InkOf = provider => _problems.Any(problem => problem.File == provider.File) ? Ink.Warning : Ink.Plain,
            KeyOf = provider => provider.Id,
        };
        _details = new(desk, () => T[Word.Details], Lines);
        Put(_providers, 0, 0, Dim.Percent(42), Dim.Fill());
        PutRightOf(_providers, _details);
        _providers.Moved += () => _details.Show(fromTop: true);
    }

    public override IEnumerable<Offer> Offers() =>
        [
            .. _providers.Current is { } provider
                ?
                [
                    new(Verb.Choose, Word.TestProvider, () => Test(provider, null)),
                    new(Verb.Search, Word.Search, () =>
                        Desk.Ask(Word.Search, Word.SearchHint, words => Search(provider, words))
                    ),
                    new(Verb.None, Word.TestOnPage, () =>
                        Desk.Ask(Word.TestOnPage, Word.Blank, address => Test(provider, address.Trim()))
                    ),
                ]
                : Array.Empty<Offer>(),
            new(Verb.Paste, Word.AddProvider, () => Desk.Ask(Word.AddProvider, Word.ProviderHint, AddFile)),
        ];

    public override void Refresh() =>
        Desk.Jobs.Fetch(
            this,
            job => (job.Services.Providers.Providers, job.Services.Providers.Problems),
            loaded =>
            {
                _problems = loaded.Problems;
                _providers.Show(loaded.Providers);
            }
        );

    /// <summary>A file that is being edited shows its faults as it is saved.</summary>
    public override void Tick()
    {
        if (++_ticks % TicksBetweenLooks == 0)
        {
            Refresh();
        }
    }

    private IEnumerable<Line> Lines() =>
        _providers.Current is not { } provider
            ? []
            :
            [
                new(
                    new(""),
                    new(provider.Name, Ink.Heading),
                    new(provider.IsExperimental ? $" · {T[Word.Experimental]}" : "", Ink.Warning)
                ),
                .. new[]
                {
                    provider.Address?.AbsoluteUri,
                    provider.Terms,
                    provider.TakesGivenUrlsOnly ? T[Word.GivenUrlsOnly] : null,
                    provider.IsShipped ? null : provider.File,
                }
                    .OfType<string>()
                    .Select(text => Line.Of(text, Ink.Dim)),
                Line.Empty,
                .. _found.GetValueOrDefault(provider.Id, []),
                // A file that is too wrong to be listed is shown beside any.
                .. _problems
                    .Where(problem =>
                        problem.File == provider.File || _providers.Items.All(each => each.File != problem.File)
                    )
                    .Select(problem => Line.Of($"{problem}", Ink.Warning)),
            ];

    private void Test(ProviderInfo provider, string? address) =>
        Desk.Jobs.Run(
            Word.TestProvider,
            job => job.Services.Providers.TryAsync(provider.Id, address, job.Token),
            lines => _found[provider.Id] = [.. lines.Select(LineOf)]
        );

    private Line LineOf(TrialLine line) =>
        new(
            BookPane.Label(line.Part),
            new Span(
                line.Found ?? T[Word.Missing],
                line.IsFailure ? Ink.Bad
                    : line.Found is null ? Ink.Warning
                    : Ink.Plain
            )
        );

    private void Search(ProviderInfo provider, string words) =>
        Desk.Jobs.Run(
            Word.Search,
            async job =>
                await job
                    .Services.Providers.Open(provider.Id)
                    .SearchAsync(words, Array.Empty<string>().ToLookup(each => each), job.Token)
                    .FirstOrDefaultAsync(job.Token)
                ?? [],
            works =>
                _found[provider.Id] = [
                    .. works
                        .Select(work => new Line(new("· "), new($"{work.Title} "), new(work.Address, Ink.Dim)))
                        .DefaultIfEmpty(Line.Of(T[Word.NothingFound])),
                ]
        );

    private void AddFile(string typed)
    {
        var refused = new List<string>();
        Desk.Jobs.Run(Word.AddProvider, job => job.Services.Providers.AddAsync(TypedPath.Full(typed), Refuse), Tell);

        Task<bool> Refuse(IEnumerable<string> hosts)
        {
            refused.AddRange(hosts);
            return Task.FromResult(false);
        }

        void Tell(IEnumerable<ProviderInfo> added) =>
            Desk.Say(
                refused is [] ? Word.ProviderAdded : Word.ProviderNeedsGrant,
                string.Join(", ", added.Select(provider => provider.Name)),
                string.Join(", ", refused)
            );
    }
}
