using System.Runtime.CompilerServices;
using Inventory;
using Inventory.Testing;
using Inventory.Tiers;
using Inventory.Workflow;
using Microsoft.Extensions.DependencyInjection;

namespace LibraryExamples;

/// <summary>These tests also run outside the checkout, against the packages.</summary>
public sealed class SubmissionTests
{
    private static readonly string Folder = BesideThisFile("made-up-project");

    private static readonly SubmissionBuilder Builder = new ServiceCollection()
        .AddInventory()
        .AddGuidebookTiers()
        .AddSubmissionBuilder()
        .BuildServiceProvider()
        .GetRequiredService<SubmissionBuilder>();

    [Fact]
    public Task The_submission_has_not_changed() => Verify(Builder.Build(Folder).ToSnapshot());

    [Fact]
    public Task Lead_has_not_changed() => Verify(Builder.Build(Folder).AsT0.Inventory[2024, Pollutant.Pb]);

    private static string BesideThisFile(string name, [CallerFilePath] string file = "") =>
        Path.Combine(Path.GetDirectoryName(file), name);
}
