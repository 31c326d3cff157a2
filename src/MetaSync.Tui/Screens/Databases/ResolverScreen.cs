using MetaSync.Catalog.Linking;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Databases;

/// <summary>Turns any id, address or barcode into all the others, with the links that lead to each.</summary>
internal sealed class ResolverScreen : Screen
{
    private readonly List<Resolution> _resolved = [];
    private readonly TextPane _results;

    public ResolverScreen(Desk desk)
        : base(desk) =>
        _results = Fill(
            new TextPane(
                desk,
                () => T[Word.Resolver],
                () =>
                    _resolved.Count == 0
                        ? [Line.Empty, Line.Of(T[Word.ResolverHint], Ink.Dim)]
                        : _resolved.SelectMany(Lines)
            )
        );

    public override IEnumerable<Offer> Offers() =>
        [new(Verb.Paste, Word.PasteId, Ask), new(Verb.Choose, Word.PasteId, Ask, IsOnScreen: false)];

    public override void Refresh() { }

    private void Ask() => Desk.Ask(Word.PasteId, Word.IdHint, typed => Resolve(PastedId.Checked(typed)));

    private void Resolve(string typed) =>
        Desk.Jobs.Run(
            Word.Resolver,
            async job =>
            {
                var id = job.Services.ReadId(typed);
                return (
                    await new Resolver(
                        job.Store,
                        job.Services.Sources,
                        Desk.Settings.Matching,
                        isThorough: false
                    ).ResolveAsync([id], job.Token)
                )[id];
            },
            found =>
            {
                _resolved.Insert(0, found);
                _results.Show(fromTop: true);
            }
        );

    private IEnumerable<Line> Lines(Resolution found) =>
        [
            Line.Of($"{found.Cluster.Start}", Ink.Heading),
            .. found.IsKnown ? [] : new[] { Line.Of(T[Word.UnknownId], Ink.Warning) },
            .. found
                .Cluster.Ids.Where(_ => found.IsKnown)
                .Select(id => new Line(
                    BookPane.Label(SourceNames.Title(id.Source)),
                    new($"{id} ", Ink.Accent),
                    new(Addresses.Of(id) ?? "", Ink.Dim)
                )),
            .. found.Cluster.Steps.Select(link => new Line(new("· ", Ink.Dim), new Span(link.Reason))),
            .. found.Cluster.Conflicts.Select(ids => Line.Of(string.Join("  ≠  ", ids), Ink.Bad)),
            Line.Empty,
        ];
}
