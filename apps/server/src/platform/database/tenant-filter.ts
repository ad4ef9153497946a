import {
  AliasNode,
  AndNode,
  BinaryOperationNode,
  ColumnNode,
  type DeleteQueryNode,
  IdentifierNode,
  JoinNode,
  type KyselyPlugin,
  type OperationNode,
  OperationNodeTransformer,
  OperatorNode,
  ParensNode,
  type QueryId,
  ReferenceNode,
  type SelectQueryNode,
  TableNode,
  type UpdateQueryNode,
  ValueNode,
  WhereNode,
} from 'kysely';

/**
 * The first wall between tenants: adds `tenant_id = ...` for each table that a built query reads,
 * updates or deletes from. Row security is the second. Raw SQL must name the tenant itself, and a
 * common table expression that is selected from must pass `tenantId` on.
 */
export function tenantFilter(tenantId: number): KyselyPlugin {
  const transformer = new TenantTransformer(tenantId);
  return {
    transformQuery: ({ node, queryId }) => transformer.transformNode(node, queryId),
    transformResult: async ({ result }) => result,
  };
}

/** The name by which a query refers to a table. Subqueries and functions have none. */
function tableNameOf(source: OperationNode): string | undefined {
  if (TableNode.is(source)) return source.table.identifier.name;
  if (AliasNode.is(source) && TableNode.is(source.node) && IdentifierNode.is(source.alias)) {
    return source.alias.name;
  }
  return undefined;
}

class TenantTransformer extends OperationNodeTransformer {
  readonly #tenant: ValueNode;

  constructor(tenantId: number) {
    super();
    this.#tenant = ValueNode.createImmediate(tenantId);
  }

  protected override transformSelectQuery(node: SelectQueryNode, id?: QueryId): SelectQueryNode {
    const query = super.transformSelectQuery(node, id);
    return { ...query, where: this.#where(query.where, query.from?.froms ?? []) };
  }

  protected override transformUpdateQuery(node: UpdateQueryNode, id?: QueryId): UpdateQueryNode {
    const query = super.transformUpdateQuery(node, id);
    const sources = [...(query.table ? [query.table] : []), ...(query.from?.froms ?? [])];
    return { ...query, where: this.#where(query.where, sources) };
  }

  protected override transformDeleteQuery(node: DeleteQueryNode, id?: QueryId): DeleteQueryNode {
    const query = super.transformDeleteQuery(node, id);
    const sources = [...query.from.froms, ...(query.using?.tables ?? [])];
    return { ...query, where: this.#where(query.where, sources) };
  }

  protected override transformJoin(node: JoinNode, id?: QueryId): JoinNode {
    const join = super.transformJoin(node, id);
    const on = this.#restrict(join.on?.on, [join.table]);
    return on ? JoinNode.createWithOn(join.joinType, join.table, on) : join;
  }

  #where(where: WhereNode | undefined, sources: readonly OperationNode[]): WhereNode | undefined {
    const condition = this.#restrict(where?.where, sources);
    return condition && WhereNode.create(condition);
  }

  #restrict(
    condition: OperationNode | undefined,
    sources: readonly OperationNode[],
  ): OperationNode | undefined {
    let restricted: OperationNode | undefined = condition && ParensNode.create(condition);
    for (const table of sources.flatMap((source) => tableNameOf(source) ?? [])) {
      const filter = BinaryOperationNode.create(
        ReferenceNode.create(ColumnNode.create('tenantId'), TableNode.create(table)),
        OperatorNode.create('='),
        this.#tenant,
      );
      restricted = restricted ? AndNode.create(filter, restricted) : filter;
    }
    return restricted;
  }
}
