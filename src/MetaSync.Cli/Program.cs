using MetaSync.Cli;
using MetaSync.Cli.Hosting;

var surroundings = Surroundings.OfThisProcess();
return await App.RunAsync(args, surroundings, CancellationToken.None);
