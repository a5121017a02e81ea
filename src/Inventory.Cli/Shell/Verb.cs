using System.CommandLine;

namespace Inventory.Cli.Shell;

/// <summary>A command that does something. It declares its arguments and options in its constructor.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    /// <summary>Command lines for the help, each without the word "inventory".</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    public abstract Exit Execute(Run run);

    /// <summary>Adds options, in the order in which the help lists them.</summary>
    protected void AddAll(params Option[] options) => Array.ForEach(options, Add);
}
