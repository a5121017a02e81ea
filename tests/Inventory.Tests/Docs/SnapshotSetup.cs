using System.Runtime.CompilerServices;
using Inventory.Testing;

namespace LibraryExamples;

internal static class SnapshotSetup
{
    [ModuleInitializer]
    public static void Initialize() => InventorySnapshots.Initialize();
}
