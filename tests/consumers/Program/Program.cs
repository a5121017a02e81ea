using Inventory;
using Inventory.Estimation;
using Inventory.Tiers;
using Inventory.Workflow;
using LibraryExamples;
using Microsoft.Extensions.DependencyInjection;
using OneOf;

// Writes the submission of the project args[0] into args[1], and with an estimator of its own into args[2].
var usual = new ServiceCollection().AddInventory().AddGuidebookTiers().AddSubmissionBuilder();
Write(usual, args[0], args[1]);
Write(usual.AddSingleton<IEmissionEstimator, SeleniumInDust>(), args[0], args[2]);

static void Write(IServiceCollection collection, string path, string folder)
{
    using var services = collection.BuildServiceProvider();
    OneOf<SubmissionPackage, InputErrors> result = services
        .GetRequiredService<SubmissionBuilder>()
        .Build(path, new SubmissionOptions());
    result.AsT0.WriteTo(folder);
}
