using MetaSync.Core.Values;

namespace MetaSync.Core.Naming;

/// <summary>Works out series, volume, number and year from a path. Any text is accepted, and nothing throws.</summary>
public static class NameParser
{
    /// <summary><c>Publisher/Series/Volume 2/file</c> is as deep as a folder says anything about a file.</summary>
    private const int FoldersRead = 3;

    /// <param name="path">A file's name, or its path with <c>/</c> or <c>\</c> between the folders.</param>
    public static ParsedName Parse(string path)
    {
        var parts = path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var reader = new FileNameReader(parts.LastOrDefault() ?? "");
        var name = WithoutMeaninglessTitle(reader.Read());
        var folders = parts.SkipLast(1).Reverse().Take(FoldersRead).ToList();
        if (
            name is { Series: null, Number: { } number }
            && folders is [[not '0', ..] nearest, ..]
            && IsNumberAsTitle(nearest, number)
        )
        {
            name = name with { Series = nearest, SeriesIsFolders = true };
        }
        else if (AnnualsOf(name, folders) is { } series)
        {
            // The folder's year is the monthly series', and not that of its annuals.
            name = name with { Series = NamePatterns.AsAnnual(series), Variants = [] };
        }
        else if (ReadFolders(folders) is { } folder)
        {
            name = WithFolder(name, folder, reader.BeginsWithNumber);
        }

        return name with
        {
            Labels = [.. name.Labels, .. folders],
            Variants = [.. name.Variants, .. Shortened(name)],
        };
    }

    /// <summary>
    /// The folder that a book shares with its siblings: its own, or the one above where that is a year's, a
    /// week's or the book's alone.
    /// </summary>
    internal static string SharedFolder(string folder, IssueNumber? number)
    {
        var slash = folder.LastIndexOf('/');
        var name = new FileNameReader(folder[(slash + 1)..]).Read();
        var isDate =
            name is { Series: null, Volume: null }
            && (name.IssueYear is not null || NamePatterns.Year().IsMatch($"{name.Number}"));
        return slash > 0 && (isDate || (number is not null && name.Number == number))
            ? SharedFolder(folder[..slash], number)
            : folder;
    }

    /// <summary>The series above <c>Annual 01.cbz</c> or <c>Annuals/01.cbz</c>; null for any other name.</summary>
    private static string? AnnualsOf(ParsedName name, List<string> folders) =>
        IsAnnuals(name.Series ?? folders.FirstOrDefault())
            ? ReadFolders([.. folders.SkipWhile(IsAnnuals)])?.Series
            : null;

    private static bool IsAnnuals(string? title) => title?.ToLowerInvariant() is "annual" or "annuals";

    /// <summary><c>52/007.cbz</c> is an issue of the series 52.</summary>
    private static bool IsNumberAsTitle(string folder, IssueNumber ofFile) =>
        folder.Length > 1
        && folder.All(char.IsAsciiDigit)
        && IssueNumber.From(folder) != ofFile
        && !NamePatterns.Year().IsMatch(folder);

    private static ParsedName WithoutMeaninglessTitle(ParsedName name) =>
        name.Series is not null && NamePatterns.Meaningless().IsMatch(name.Series)
            ? name with
            {
                Series = null,
                Variants = [],
            }
            : name;

    /// <summary>The nearest folder with a title, and the year or volume of any folder on the way to it.</summary>
    private static ParsedName? ReadFolders(List<string> nearestFirst)
    {
        var below = new ParsedName();
        foreach (var text in nearestFirst)
        {
            var folder = new FileNameReader(text).Read();
            var bareYear = folder.Number is { } number && NamePatterns.Year().IsMatch(number.Key) ? number.Whole : null;
            below = below with
            {
                Volume = below.Volume ?? folder.Volume,
                FolderYear = below.FolderYear ?? folder.SeriesYear ?? folder.IssueYear ?? bareYear,
                IsCollection = below.IsCollection || folder.IsCollection,
            };
            if (folder.Series is not null)
            {
                return WithoutMeaninglessTitle(folder) with
                {
                    Volume = below.Volume,
                    FolderYear = below.FolderYear,
                    IsCollection = below.IsCollection,
                };
            }
        }

        return null;
    }

    private static ParsedName WithFolder(ParsedName name, ParsedName folder, bool beginsWithNumber)
    {
        if (folder.Series is null)
        {
            return name;
        }

        // "Saga 012 (2013)/scan.cbz": the folder is the book.
        if (name is { Series: null, Number: null, Volume: null } && folder.Number is not null)
        {
            return folder with { FolderYear = null };
        }

        // A number that ends a series' folder is part of the title ("Earth 2"), unless it is a year or a range.
        var whole = folder.Variants.FirstOrDefault(variant => variant is { Number: null, IsGuess: false })?.Series;
        var title =
            whole is not null && folder.Number is { IsRange: false } && folder.Number.Whole != folder.FolderYear
                ? whole
                : folder.Series;
        NameVariant[] ofFolder = [new(title, name.Number), new(whole ?? title, name.Number)];
        var own = SeriesTitle.From(name.Series);
        if (own is null || (beginsWithNumber && folder.Number is null))
        {
            NameVariant[] displaced = name.Series is null ? [] : [new(name.Series, name.Number)];
            name = name with { Series = title, SeriesIsFolders = own is null, Variants = [.. ofFolder, .. displaced] };
        }
        else if (!ofFolder.Any(variant => SeriesTitle.From(variant.Series) == own))
        {
            return name with { Variants = [.. name.Variants, new(title, name.Number, IsGuess: true)] };
        }

        return name with
        {
            FolderYear = folder.FolderYear,
            Volume = name.Volume ?? folder.Volume,
            IsCollection = name.IsCollection || folder.IsCollection,
        };
    }

    /// <summary>The title without its subtitle or a closing <c>Special</c>, which a database may file apart.</summary>
    private static IEnumerable<NameVariant> Shortened(ParsedName name)
    {
        var series = name.Series ?? "";
        string[] endings = [" - ", ": ", " Special", " by "];
        return endings
            .Select(ending => series.IndexOf(ending, StringComparison.OrdinalIgnoreCase))
            .Where(end => end > 0)
            .Select(end => new NameVariant(series[..end], name.Number, IsGuess: true));
    }
}
