using MetaSync.Benchmarks;
using MetaSync.Testing;
using MetaSync.Testing.Libraries;

LoopbackOnly.Install();
switch (args)
{
    case ["record-demo", var folder]:
        await DemoRecorder.RecordAsync(folder);
        return 0;
    case [_, ..] when !Corpus.IsPresent:
        Console.Error.WriteLine($"Skipped: {Corpus.Absent}");
        return 0;
    case ["table", var command]:
        Figure.Print([
            .. await Identification.MeasureAsync(),
            await Sharing.MeasureAsync(command),
            .. Names.Measure(),
            .. await FirstScan.MeasureAsync(command),
        ]);
        return 0;
    case ["misses", .. var seeds]:
        await Misses.PrintAsync(seeds);
        return 0;
    default:
        Console.Error.WriteLine("Usage: table COMMAND | misses SEED... | record-demo DIR");
        return 2;
}
