namespace Inventory.Estimation;

/// <summary>
/// Supplies emission factors from outside the project's files, such as a national database. Register an implementation
/// with the services, and its factors count as the country's own wherever a factor is needed: at Tier 2, for the
/// production that plant reports leave uncovered at Tier 3, and for a plant's profile of dust.
/// </summary>
/// <remarks>
/// The project's own factors go before those of any source, and the source that was registered last goes before the
/// others. A run that is capped at Tier 1 sets them all aside.
/// </remarks>
public interface IFactorSource
{
    /// <summary>The factors and keys for one project. It is asked once in each compilation.</summary>
    /// <param name="project">The project, whose country and years may decide which factors apply.</param>
    /// <returns>
    /// Any number of factors. Give each a <see cref="Factor.Source"/>, which the trace shows. A faulty one, or two that
    /// contradict each other, end the compilation with an error, as in a factors table.
    /// </returns>
    IEnumerable<Factor> FactorsFor(Project project);
}
