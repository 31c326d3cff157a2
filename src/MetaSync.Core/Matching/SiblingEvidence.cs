using MetaSync.Core.Text;

namespace MetaSync.Core.Matching;

/// <summary>A book, and the issue of one series that it would be.</summary>
/// <param name="IsAnchor">True where the book is proven to be that issue by its own cover, id or owner.</param>
/// <param name="IsFree">
/// True where the book is not proven to be any issue, and no other suits it clearly better.
/// </param>
/// <param name="Place">The issue's place among those known of its series.</param>
/// <param name="HasRival">True where another series of the title has an issue that suits the book as well.</param>
internal sealed record Claim(BookClues Book, Candidate Candidate, bool IsAnchor, bool IsFree, int Place, bool HasRival)
{
    public bool IsStranger => IsFree && Candidate.CoverAgrees is false;
}

/// <summary>
/// Weighs what the books of one folder say of one series. Proven books vouch for their neighbours, but the first
/// answer is not handed down the folder, which may hold several volumes of the title.
/// </summary>
/// <param name="homeless">The folder's books that no series known so far suits.</param>
internal sealed class SiblingEvidence(IReadOnlyList<Claim> claims, int homeless, bool coversAreTrusted, bool hasCovers)
{
    /// <summary>From this many books on, agreement or disagreement is a pattern.</summary>
    private const int Several = 3;

    /// <summary>More unlike covers in a row than this are another volume, not variants.</summary>
    private const int MostVariantsInARow = 4;

    private readonly List<Claim> _anchors = [.. claims.Where(claim => claim.IsAnchor)];
    private readonly List<Claim> _strangers = [.. claims.Where(claim => claim.IsStranger)];
    private readonly ILookup<object?, Claim> _byIssue = claims
        .Where(claim => claim.IsAnchor || claim.IsFree)
        .ToLookup(claim => (object?)claim.Candidate.Issue?.Id);

    private bool? _allDatedExactly;
    private bool? _noYearDisagrees;

    public Evidence? For(Claim claim) => _anchors.Count == 0 ? WithoutAnchors(claim) : WithAnchors(claim);

    private Evidence? WithoutAnchors(Claim claim)
    {
        if (!claim.IsFree || claim.Candidate.IsProven)
        {
            return null;
        }

        _allDatedExactly ??= _strangers.TrueForAll(stranger => stranger.Candidate.IsDatedExactly);
        if (_strangers.Count >= Several && (coversAreTrusted || _allDatedExactly is false))
        {
            return new(EvidenceKind.Siblings, 0, $"none of {_strangers.Count} covers agrees", Force.Veto);
        }

        var isUnseen = claim.IsStranger || !hasCovers || claim.Book.LacksCoverOf(claim.Candidate.Issue!);
        if (isUnseen && homeless >= Several && homeless > _byIssue.Count)
        {
            return new(EvidenceKind.Siblings, 0, $"{homeless.Of("sibling")} fit no series found", Force.Veto);
        }

        _noYearDisagrees ??= claims.All(other => !other.IsFree || other.Candidate.PointsFor(EvidenceKind.Year) >= 0);
        return _byIssue.Count >= Several && _noYearDisagrees is true
            ? new(EvidenceKind.Siblings, 10, $"{(_byIssue.Count - 1).Of("sibling")} fit this series too")
            : null;
    }

    private Evidence? WithAnchors(Claim claim)
    {
        var witnesses = _anchors.FindAll(anchor => anchor != claim && anchor.Book.MayShareSeriesWith(claim.Book));
        if (witnesses.Count < (claim.Candidate.PointsFor(EvidenceKind.Title) > 0 ? 1 : 2))
        {
            return null;
        }

        var support = new Evidence(
            EvidenceKind.Siblings,
            30,
            $"{witnesses.Count.Of("sibling is", "siblings are")} proven to be of this series",
            Force.Proof
        );
        if (claim.Candidate.IsProven)
        {
            return claim.IsAnchor || claim.IsFree ? support : null;
        }

        if (!claim.IsFree || IsContested(claim))
        {
            return claim.IsStranger && _strangers.Count(IsContested) >= Several
                ? new(EvidenceKind.Siblings, 0, "other files in the folder are these issues", Force.Veto)
                : null;
        }

        return claim.Candidate.PointsFor(EvidenceKind.Year) < 0 ? null
            : claim.Candidate.IsDatedExactly ? support
            : ByPlace(support, witnesses, claim);
    }

    private bool IsContested(Claim claim) =>
        _byIssue[claim.Candidate.Issue?.Id]
            .Any(other =>
                other != claim
                && other.Book.MayShareSeriesWith(claim.Book)
                && other.Candidate.PointsFor(EvidenceKind.Year) >= 0
            );

    /// <summary>
    /// A book with no year is vouched for between proven ones. Past the last of them another volume may begin, so
    /// there it is only presumed, and across a gap only if no other series could have it.
    /// </summary>
    private Evidence? ByPlace(Evidence support, List<Claim> witnesses, Claim claim)
    {
        var places = witnesses.ConvertAll(witness => (int?)witness.Place);
        var (below, above) = (places.Where(at => at <= claim.Place).Max(), places.Where(at => at >= claim.Place).Min());
        var inARow = _strangers.Count(stranger => !(stranger.Place <= below) && !(stranger.Place >= above));
        var presumed = support with { Force = Force.Presumption };
        if (inARow > MostVariantsInARow)
        {
            return null;
        }

        if (below is not null && above is not null)
        {
            return inARow < Several && above - below <= (inARow + 1) * Spacing(places) ? support : presumed;
        }

        var distance = Math.Abs(claim.Place - (below ?? above ?? 0));
        var unproven = claims.Count(other => other.IsFree && !(other.Place <= below) && !(other.Place >= above));
        return _strangers.Exists(IsContested) ? null
            : distance <= unproven * Spacing(places) ? presumed with { Points = support.Points + 10 }
            : claim.HasRival ? null
            : presumed with { Points = support.Points - 5 };
    }

    /// <summary>
    /// How far apart neighbours may lie: next to each other in a whole run, further in a scattered one.
    /// </summary>
    private double Spacing(List<int?> proven)
    {
        var (first, last) = (proven.Min(), proven.Max());
        var owned = claims
            .Where(claim => claim.Place >= first && claim.Place <= last)
            .DistinctBy(claim => claim.Place)
            .Count();
        var usual = (last - first + 1.0) / owned ?? 1;
        return usual < 1.2 ? 1 : 3 * usual;
    }
}
