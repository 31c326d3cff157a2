using MetaSync.Core.Metadata;
using MetaSync.Core.Naming;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching;

/// <summary>What a file's tags, its folder's sidecar and its name say, brought into agreement.</summary>
public sealed class LocalFacts
{
    private readonly BookMetadata _tags;
    private readonly ParsedName _name;
    private readonly BookMetadata _sidecar;
    private readonly ExternalId? _idInName;

    /// <param name="isPart">True for some pages of the file, which its number and year are not about.</param>
    public LocalFacts(string path, BookMetadata? tags, BookMetadata? sidecar, bool isPart = false)
    {
        _tags = tags ?? BookMetadata.Empty;
        _name = NameParser.Parse(path);
        _name = isPart
            ? _name with
            {
                Number = null,
                Volume = null,
                IssueYear = null,
                IsCollection = false,
                Variants = [],
            }
            : _name;
        _idInName = isPart ? null : EmbeddedIds.InFileName(path);

        // A sidecar describes the folder's main series, which the annual beside it is not part of.
        var own = SeriesTitle.From(TaggedSeries() ?? (_name.SeriesIsFolders ? null : _name.Series));
        var described = SeriesTitle.From(sidecar?.Text(Field.Series));
        var applies = own is null || described is null || own == described;
        _sidecar = applies && sidecar is not null ? sidecar : BookMetadata.Empty;
        Title = own ?? (applies ? described : null) ?? SeriesTitle.From(_name.Series);
    }

    public SeriesTitle? Title { get; }

    /// <summary>The three, most trusted first.</summary>
    public IReadOnlyList<Origin> Origins() =>
        [new(Origin.Tags, _tags), new(Origin.Sidecar, _sidecar), new(Origin.FileName, OfName())];

    /// <summary>
    /// What the sidecar and the name say that is sure enough to write down. A name with no number is no series' name,
    /// a series' year is not the issue's, and a sidecar's count of issues may still grow.
    /// </summary>
    public BookMetadata Certain()
    {
        var name = (_name.Number ?? _name.Volume) is null ? OfName().Without(Field.Series) : OfName();
        return BookMetadata.Combine([
            _sidecar.Without(Field.Count),
            _name.IssueYear is null ? name.Without(Field.Date) : name,
        ]);
    }

    public BookClues Clues(long bookId, string folder)
    {
        var said = BookMetadata.Combine([_tags, _sidecar]);
        var number = IssueNumber.From(_tags.Text(Field.Number)) ?? _name.Number;
        var volume = IssueNumber.From(_tags.Text(Field.Volume)) ?? _name.Volume;
        var volumeAsYear = PartialDate.Create(volume?.Whole)?.Year;
        var ordinal = volumeAsYear is null ? volume : null;
        return new()
        {
            BookId = bookId,
            Folder = NameParser.SharedFolder(folder, number),
            Readings = [.. Readings(number, ordinal).Distinct()],
            IsNumberedByVolume = number is null && ordinal is not null,
            IsNameless =
                _tags.Text(Field.Series) is null
                && (_name.Series is null || _name.SeriesIsFolders || (number ?? volume, _name.Year) is (null, null)),
            SaysCollection = _name.IsCollection || NamePatterns.Collection().IsMatch(_tags.Text(Field.Format) ?? ""),
            Year = _tags.Year() ?? _name.IssueYear,
            SeriesYear = _tags.WholeNumber(Field.SeriesYear) ?? volumeAsYear ?? _name.SeriesYear,
            FolderYear = _sidecar.WholeNumber(Field.SeriesYear) ?? _name.FolderYear,
            Volume = number is null ? null : ordinal?.Whole,
            Chapter = _name.Chapter,
            OwnTitle = said.Text(Field.Title),
            Creators = [.. said.List(Field.Writer).Union(said.List(Field.Penciller))],
            Publisher = said.Text(Field.Publisher),
            Language = said.Text(Field.Language) ?? LanguageInLabels(),
            Labels = _name.Labels,
            Ids = _idInName is null ? said.Ids : [.. said.Ids.Append(_idInName).Distinct()],
        };
    }

    /// <summary>
    /// Some taggers file an annual under the monthly series, and say so only in Format or in the name.
    /// </summary>
    private string? TaggedSeries()
    {
        var series = _tags.Text(Field.Series);
        var isAnnual =
            "annual".Equals(_tags.Text(Field.Format), StringComparison.OrdinalIgnoreCase)
            || SeriesTitle.From(_name.Series) == SeriesTitle.From($"{series} Annual");
        return series is not null && isAnnual ? NamePatterns.AsAnnual(series) : series;
    }

    private IEnumerable<Reading> Readings(IssueNumber? number, IssueNumber? ordinal)
    {
        yield return new(Title, number ?? ordinal);
        if (
            SeriesTitle.From(_name.Series) is { } named
            && !_name.SeriesIsFolders
            && Title != SeriesTitle.From($"{named} Annual")
        )
        {
            yield return new(named, _name.Number ?? number ?? ordinal, IsGuess: _name.Number is null && named != Title);
        }

        foreach (var variant in _name.Variants)
        {
            if (SeriesTitle.From(variant.Series) is { } title)
            {
                yield return new(title, variant.Number ?? (number is null ? ordinal : null), variant.IsGuess);
            }
        }

        // Some databases file each collection as #1 of a series of its own.
        if (number is null && ordinal is not null && Title is not null)
        {
            yield return new(SeriesTitle.From($"{Title} Vol. {ordinal}"), IssueNumber.Of(1));
        }
    }

    /// <summary>Only a language's full name counts: two or three letters in brackets are usually a scanner's.</summary>
    private string? LanguageInLabels() =>
        _name
            .Labels.Where(label => label.Length > 3 && label.All(char.IsLetter))
            .Select(Languages.Code)
            .FirstOrDefault(code => code is not null);

    private BookMetadata OfName() =>
        new MetadataBuilder()
            .Add(Field.Series, _name.Series)
            .Add(Field.SeriesYear, _name.SeriesYear ?? _name.FolderYear)
            .Add(Field.Volume, _name.Volume?.ToString())
            .Add(Field.Number, _name.Number?.ToString())
            .Add(Field.Count, _name.Count)
            .Add(Field.Date, _name.Year?.AsText())
            .AddIds(_idInName)
            .Build();
}
