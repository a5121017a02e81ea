using System.Runtime.CompilerServices;
using Inventory.Testing;

namespace Inventory.Tests.Support;

internal static class Snapshots
{
    [ModuleInitializer]
    public static void Initialize() => InventorySnapshots.Initialize();
}
