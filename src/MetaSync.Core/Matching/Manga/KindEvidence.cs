namespace MetaSync.Core.Matching.Manga;

/// <summary>Tells a manga from the novel, the fan works and the colored editions that share its title.</summary>
internal static class KindEvidence
{
    public static Evidence? Medium(MangaBook book, MangaEntry entry) =>
        (book.IsNovel, entry.Series.Format is MangaFormats.Novel) switch
        {
            (true, false) => Against(-35, "the book is a novel, and this is none", Force.Veto),
            (false, true) => Against(-35, "this is a novel, and the book is not known to be text", Force.Veto),
            (true, true) => For(0, "a novel, as the book is"),
            _ when book.SaysNovel => Against(-20, "the name says that it is a novel", Force.NeedsProof),
            _ => null,
        };

    /// <summary>A fan work may be listed under its model's title. Its own is that title with a subtitle.</summary>
    public static Evidence? Sideline(MangaBook book, MangaEntry entry, TitleFit fit) =>
        entry.Series.Format switch
        {
            MangaFormats.Doujinshi when book.SaysDoujinshi => For(Candidate.Margin, "a doujinshi, as the name says"),
            MangaFormats.Doujinshi when fit.IsFull && book.Halves.Count > 0 && IsMainName(fit, entry) => null,
            MangaFormats.Doujinshi => Against(-25, "a doujinshi", Force.NeedsProof),
            _ when book.SaysDoujinshi => Against(-25, "the name says that it is a doujinshi", Force.NeedsProof),
            MangaFormats.Artbook when !(fit.IsFull && IsMainName(fit, entry)) => Against(
                -25,
                "an art book",
                Force.NeedsProof
            ),
            _ => null,
        };

    /// <summary>
    /// A colored book whose edition is not listed is still of the plain series. The reverse is not so.
    /// </summary>
    public static Evidence? Coloring(MangaBook book, MangaEntry entry) =>
        entry switch
        {
            { IsColored: false } => null,
            _ when !book.SaysColored => Against(-20, "a colored edition, which the name does not say", Force.Veto),
            _ when book.SaysFanColored != entry.Series.Format is MangaFormats.FanColored => Against(
                -20,
                "another colored edition",
                Force.Veto
            ),
            _ => For(Candidate.Margin * 2, "a colored edition, as the name says"),
        };

    private static bool IsMainName(TitleFit fit, MangaEntry entry) =>
        MangaTitle.From(entry.Series.Name) is { } name && fit.Reading?.Title.Compare(name) >= MangaLikeness.Respelt;

    private static Evidence For(int points, string text) => new(EvidenceKind.Format, points, text);

    private static Evidence Against(int points, string text, Force force) =>
        new(EvidenceKind.Format, points, text, force);
}
